import type { Node } from 'prosemirror-model';
import { linkFor, noteLink } from '../../../shared/actions/links';
import { chipOf, linkedTitle } from '../../../shared/document/nodes/chip';

/** A link to another note stays live, and leads back into Gloss. */
export function drawChip(node: Node): HTMLElement {
  const chip = chipOf(node);
  const element = document.createElement(chip?.kind === 'note' ? 'a' : 'span');
  element.dataset.chip = chip?.kind;
  element.textContent = node.textContent;
  if (chip?.kind === 'note') {
    const title = linkedTitle(chip);
    const search = linkFor({ id: 'library.search', argument: title });
    element.setAttribute('href', title === undefined ? noteLink(chip.target) : (search ?? ''));
  }
  return element;
}
