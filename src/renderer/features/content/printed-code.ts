import type { Node } from 'prosemirror-model';
import { coloursOf } from './code-colours';

export function drawCode({ textContent: code, attrs }: Node): HTMLElement {
  const [block, element] = [document.createElement('pre'), document.createElement('code')];
  let drawn = 0;
  for (const { from, to, className } of coloursOf(code, attrs.language as string)) {
    const span = Object.assign(document.createElement('span'), {
      className,
      textContent: code.slice(from, to),
    });
    element.append(code.slice(drawn, from), span);
    drawn = to;
  }
  element.append(code.slice(drawn));
  block.append(element);
  return block;
}
