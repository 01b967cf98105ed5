import { Parser } from 'htmlparser2';

const breaksLine = /^(?:br|p|div|li|tr|h\d|blockquote|dd|dt|def)$/;
const notText = /^(?:script|style|rref)$/;

/** The words of some HTML or XML, with a line for each block. */
export function textOfMarkup(markup: string): string {
  let text = '';
  let skipped = 0;
  const boundary = (name: string, depth: number) => {
    if (notText.test(name)) skipped += depth;
    if (breaksLine.test(name) && !text.endsWith('\n')) text += '\n';
  };
  new Parser({
    onopentagname: (name) => boundary(name, 1),
    onclosetag: (name) => boundary(name, -1),
    ontext: (piece) => (text += skipped > 0 ? '' : piece),
  }).end(markup);
  return text.trim();
}
