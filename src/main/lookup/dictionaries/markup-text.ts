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

/** Each text within some XML on a line of its own. Read as HTML, it would lose its CDATA, and show tags that are not Latin. */
export function textOfXml(xml: string): string {
  let text = '';
  const endLine = () => (text += '\n');
  new Parser(
    { onopentagname: endLine, onclosetag: endLine, ontext: (piece) => (text += piece) },
    { xmlMode: true },
  ).end(xml);
  return text
    .split('\n')
    .flatMap((line) => line.trim() || [])
    .join('\n');
}
