import { documentFromText } from '../../../shared/document/plain-text';
import { wordAround } from '../../../shared/selection/word';
import type { Point, Selected } from '../../base/actions/selection-source';
import { makeSelectable } from './selectable-text';

const textOf = (node: Node) => (node instanceof Text ? node.data : '');

function describe(range: Range, text: string, element: HTMLElement): Selected {
  return {
    text,
    before: textOf(range.startContainer).slice(0, range.startOffset),
    after: textOf(range.endContainer).slice(range.endOffset),
    content: () => documentFromText(text),
    anchor: {
      element: range.startContainer.parentElement ?? element,
      box: () => range.getBoundingClientRect(),
    },
  };
}

function selectWordAt({ x, y }: Point): void {
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- Its successor needs Chrome 128.
  const caret = document.caretRangeFromPoint(x, y);
  const selection = getSelection();
  if (!caret || !selection) return;
  const { startContainer: node, startOffset } = caret;
  if (selection.type === 'Range' && selection.getRangeAt(0).isPointInRange(node, startOffset)) return;
  const word = wordAround(textOf(node), startOffset);
  if (word) selection.setBaseAndExtent(node, word.from, node, word.to);
}

/** Makes text that is not editable, such as a definition, selectable with the usual actions. */
export function selectablePageText(element: HTMLElement): () => void {
  let last: { range: Range; selected: Selected } | undefined;

  function read(): Selected | undefined {
    // A menu or the palette has the focus, and may have taken the page's one selection with it.
    if (!element.contains(document.activeElement)) return last?.range.collapsed ? undefined : last?.selected;
    const selection = getSelection();
    const range = selection?.type === 'Range' ? selection.getRangeAt(0).cloneRange() : undefined;
    if (!range || range.collapsed || !element.contains(range.commonAncestorContainer))
      return (last = undefined);
    const isSame = [Range.START_TO_START, Range.END_TO_END].every(
      (side) => last?.range.compareBoundaryPoints(side, range) === 0,
    );
    if (!isSame) last = { range, selected: describe(range, String(selection), element) };
    return last?.selected;
  }

  function focus(): void {
    if (last && !element.contains(document.activeElement)) {
      const { startContainer, startOffset, endContainer, endOffset } = last.range;
      getSelection()?.setBaseAndExtent(startContainer, startOffset, endContainer, endOffset);
    }
    element.focus({ preventScroll: true });
  }

  return makeSelectable({ element, read, focus, selectWordAt });
}
