import { makeSelectable } from './selectable-text';
import type { Selected } from './source';

/** Makes text that is not editable, such as a definition, selectable with the usual actions. */
export function selectablePageText(element: HTMLElement): () => void {
  let last: { range: Range; selected: Selected } | undefined;

  function read(): Selected | undefined {
    const selection = getSelection();
    const range = selection?.type === 'Range' ? selection.getRangeAt(0).cloneRange() : undefined;
    if (!range || !element.contains(range.commonAncestorContainer)) return undefined;
    const sides = [Range.START_TO_START, Range.END_TO_END];
    if (last && sides.every((side) => last?.range.compareBoundaryPoints(side, range) === 0))
      return last.selected;

    const textOf = (node: Node) => (node instanceof Text ? node.data : '');
    const selected = {
      text: String(selection),
      before: textOf(range.startContainer).slice(0, range.startOffset),
      after: textOf(range.endContainer).slice(range.endOffset),
      anchor: {
        element: range.startContainer.parentElement ?? element,
        box: () => range.getBoundingClientRect(),
      },
    };
    last = { range, selected };
    return selected;
  }

  return makeSelectable({ element, read, focus: () => element.focus({ preventScroll: true }) });
}
