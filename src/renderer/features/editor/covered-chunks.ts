import { type EditorState, Plugin, Selection } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';
import { LONG_NOTE } from '../content/long-note';
import { chunkAt, chunksIn } from './chunks';

// A browser lays out everything that is selected, whatever its `content-visibility`. So the chunks in the middle of a
// huge selection stand empty until they come near. Copying and editing read the document, and do not need them drawn.

const COVERED_STYLE = `@media screen {
  .covered { height: var(--height) }
  .covered::slotted(*) { display: none !important }
}`;

const isHuge = ({ from, to }: Selection) => to - from > LONG_NOTE;

function cover(view: EditorView, selection: Selection): void {
  const root = view.dom.shadowRoot;
  if (!root || (!isHuge(selection) && !root.querySelector('.covered'))) return;
  if (root.adoptedStyleSheets.length === 0) {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(COVERED_STYLE);
    root.adoptedStyleSheets = [sheet];
  }
  const chunks = chunksIn(view).map((chunk) => ({ chunk, box: chunk.getBoundingClientRect() }));
  const [first = 0, last = 0] = [selection.$from, selection.$to]
    .map(($end) => chunkAt(view, $end))
    .map((end) => chunks.findIndex(({ chunk }) => chunk === end));
  for (const [index, { chunk, box }] of chunks.entries()) {
    // The arrow keys can move an end of the selection into the next chunk.
    const isInMiddle = isHuge(selection) && index > first + 1 && index < last - 1;
    const isFar = box.bottom < -screen.height || box.top > 2 * screen.height;
    if (chunk.classList.toggle('covered', isInMiddle && isFar))
      chunk.style.setProperty('--height', `${box.height}px`);
  }
}

/** Comes before a view's next state: a plugin hears only once the browser has selected, and a caret needs drawn text. */
export function coverAhead(view: EditorView, { doc, selection }: EditorState): void {
  cover(view, doc === view.state.doc ? selection : Selection.atStart(view.state.doc));
}

export const coveredChunks = new Plugin({
  view(view) {
    const follow = () => cover(view, view.state.selection);
    const scroller = view.dom.parentElement;
    scroller?.addEventListener('scroll', follow, { passive: true });
    follow();
    return { update: follow, destroy: () => scroller?.removeEventListener('scroll', follow) };
  },
});
