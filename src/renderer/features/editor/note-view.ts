import type { ResolvedPos } from 'prosemirror-model';
import { EditorState, NodeSelection, TextSelection } from 'prosemirror-state';
import { EditorView } from 'prosemirror-view';
import { create } from 'zustand';
import { blankDocument, nodeTypes } from '../../../shared/document/schema';
import { messages } from '../../../shared/messages';
import { chainChanged } from '../../base/actions/responders';
import { showPane } from '../../base/layout/layout';
import { readCaret } from '../../base/layout/read-caret';
import { useOpenNote } from '../../notes/open/open-note';
import { rememberPlace } from '../../notes/saving/remembered-places';
import type { NoteSession } from '../../notes/saving/session';
import { LONG_NOTE } from '../content/long-note';
import { nodeViewsFor } from '../content/node-views';
import { coverAhead } from './covered-chunks';
import { keepPlace } from './keep-place';
import { highlightMatches } from './matches';
import { revealIfAway, scrollPlaceOf, scrollToPlace, scrollToPosition } from './scrolling';

const PAUSE_MS = 250;

/** The note's view, and its document as of the last pause in typing, for whatever must read all of it. */
export const useNoteView = create<{ view?: EditorView; restingDoc?: EditorState['doc'] }>(() => ({}));

/** A click below a closing table, list or block of code starts a line there. */
function continueBelow(view: EditorView, event: MouseEvent): boolean {
  const { doc, tr } = view.state;
  const bottom = view.dom.lastElementChild?.getBoundingClientRect().bottom ?? Infinity;
  const endsInLine = doc.lastChild?.isTextblock && !doc.lastChild.type.spec.code;
  if (!view.editable || event.target !== view.dom || event.clientY < bottom || endsInLine) return false;
  tr.insert(doc.content.size, nodeTypes.paragraph.create());
  view.dispatch(tr.setSelection(TextSelection.atEnd(tr.doc)));
  return true;
}

/** ProseMirror reads the selection again just after a composition, and would take a selected chip for selected text. */
function keepSelectedNode({ state: { selection } }: EditorView, $anchor: ResolvedPos, $head: ResolvedPos) {
  const isSame = selection.anchor === $anchor.pos && selection.head === $head.pos;
  return isSame && selection instanceof NodeSelection ? selection : null;
}

/** The one ProseMirror view, which shows whichever note is open. */
export function mountNoteView(scroller: HTMLElement): () => void {
  let session: NoteSession | undefined;
  const blank = EditorState.create({ doc: blankDocument() });
  let pause: number | undefined;
  const view = new EditorView(scroller, {
    state: blank,
    dispatchTransaction: (transaction) => session?.dispatch(transaction),
    editable: () => session !== undefined && !session.unreadable && !useOpenNote.getState().summary?.trashed,
    attributes: ({ doc }) => ({
      role: 'textbox',
      'aria-label': messages.editor.label,
      'aria-multiline': 'true',
      tabindex: '0',
      'data-note': session?.noteId ?? '',
      class: doc.content.size > LONG_NOTE ? 'note long' : 'note',
      ...(doc.child(0).content.size === 0 && { 'data-untitled': '' }),
    }),
    nodeViews: nodeViewsFor('editing'),
    clipboardTextSerializer: ({ content }) => content.textBetween(0, content.size, '\n'),
    // So that narrowing the window keeps the note that is being worked in.
    handleDOMEvents: { focus: () => showPane('editor') },
    handleClick: (_view, _position, event): boolean => continueBelow(view, event),
    handleScrollToSelection: (): boolean => revealIfAway(view, view.state.selection.head, 200),
    createSelectionBetween: keepSelectedNode,
    scrollMargin: 64,
    scrollThreshold: 32,
  });
  // Where this property is exactly 'true', React walks the whole element at each render, to save its selection.
  Object.defineProperty(view.dom, 'contentEditable', {
    get: () => String(view.editable).toUpperCase(),
    set: (value: string) => view.dom.setAttribute('contenteditable', value),
  });
  const { titlePlaceholder, taskDone, taskOpen } = messages.editor;
  const drawnWords = { 'title-placeholder': titlePlaceholder, 'task-done': taskDone, 'task-open': taskOpen };
  for (const [name, words] of Object.entries(drawnWords))
    view.dom.style.setProperty(`--${name}`, JSON.stringify(words));

  useNoteView.setState({ view });

  function rest(): void {
    clearTimeout(pause);
    if (!session) return;
    session.scrollPlace = scrollPlaceOf(view);
    rememberPlace(session.noteId, { caret: session.state.selection.head, scroll: session.scrollPlace });
  }

  function restSoon(delay = PAUSE_MS): void {
    clearTimeout(pause);
    pause = window.setTimeout(() => {
      rest();
      useNoteView.setState({ restingDoc: session?.state.doc });
    }, delay);
  }

  function switchTo(next: NoteSession | undefined): void {
    rest();
    if (session) session.viewer = undefined;
    session = next;
    scroller.hidden = !next;
    useNoteView.setState({ restingDoc: undefined });
    // Chromium misplaces a caret that is left in a line while its text is replaced, and a click there does not mend it.
    const caret = getSelection();
    if (!view.hasFocus() && view.dom.contains(caret?.anchorNode ?? null)) caret?.removeAllRanges();
    // Otherwise ProseMirror would compare the two notes block by block, and go on doing so where they are alike.
    view.updateState(blank);
    if (!next) return;
    next.viewer = {
      flush: readCaret,
      redraw() {
        coverAhead(view, next.state);
        view.updateState(next.state);
        chainChanged();
        restSoon();
      },
    };
    next.viewer.redraw();
    scrollToPlace(view, next.scrollPlace);
  }

  function follow(current = useOpenNote.getState(), before?: typeof current): void {
    const { shown, summary } = current;
    if (summary?.trashed !== before?.summary?.trashed) {
      readCaret();
      view.setProps({});
      chainChanged();
    }
    if (before && shown === before.shown) return;
    if (!before || shown?.session !== session) switchTo(shown?.session);
    if (!shown) return;
    if (highlightMatches(view, shown.matches)) scrollToPosition(view, view.state.selection.from);
    if (shown.focus) view.focus();
    // A long note is drawn first, and counted after.
    if (view.state.doc.content.size <= LONG_NOTE) useNoteView.setState({ restingDoc: view.state.doc });
  }

  follow();
  const stopKeepingPlace = keepPlace(view, scroller);
  const stopFollowing = useOpenNote.subscribe(follow);
  scroller.addEventListener('scroll', () => restSoon(), { passive: true });
  window.addEventListener('pagehide', rest);
  return () => {
    stopFollowing();
    stopKeepingPlace();
    window.removeEventListener('pagehide', rest);
    switchTo(undefined);
    view.destroy();
  };
}

/** Calls `adopt` with the note's view: now if there is one, and whenever a new one is made. */
export function withEachNoteView(adopt: (view: EditorView) => void): void {
  const { view } = useNoteView.getState();
  if (view) adopt(view);
  useNoteView.subscribe((now, before) => now.view && now.view !== before.view && adopt(now.view));
}
