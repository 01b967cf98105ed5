import { common, createLowlight } from 'lowlight';
import type { Range } from '../../../shared/text/tokenize';

const lowlight = createLowlight(common);
const LONGEST_COLOURED = 100_000;

type Tree = ReturnType<typeof lowlight.highlight>['children'];

/** The ranges of some code that take a colour, each with its highlight.js class. */
export function coloursOf(code: string, language: string): (Range & { className: string })[] {
  const name = language.split(/[\s{]/)[0] ?? '';
  const ranges: ReturnType<typeof coloursOf> = [];
  let position = 0;
  const walk = (nodes: Tree, className?: string) => {
    for (const node of nodes) {
      if (node.type === 'element') walk(node.children, String(node.properties.className).split(',')[0]);
      if (node.type !== 'text') continue;
      if (className) ranges.push({ from: position, to: position + node.value.length, className });
      position += node.value.length;
    }
  };
  if (lowlight.registered(name)) walk(lowlight.highlight(name, code.slice(0, LONGEST_COLOURED)).children);
  return ranges;
}
