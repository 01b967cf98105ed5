import { EditorState } from 'prosemirror-state';
import { EditorView } from 'prosemirror-view';
import { blankDocument } from '../../shared/document/schema';
import { messages } from '../../shared/messages';
import { addResponders, chainChanged } from '../actions/responders';
import { showPane } from '../window/layout';
import { chipResponder } from './chips';
import { detectedEdits } from './detected-edits';
import { makeEditable } from './editable-text';
import { formatResponder } from './format-responder';
import { highlightMatches } from './matches';
import { useOpenNote } from './open-note';
import type { NoteSession } from './session';

function scrollCaretToMiddle(view: EditorView, scroller: HTMLElement): void {
  const { top } = view.coordsAtPos(view.state.selection.from);
  scroller.scrollTop += top - scroller.getBoundingClientRect().top - scroller.clientHeight / 2.5;
}

/** The one ProseMirror view, which shows whichever note is open. */
export function mountNoteView(scroller: HTMLElement): () => void {
  let session: NoteSession | undefined;
  const view = new EditorView(scroller, {
    state: EditorState.create({ doc: blankDocument() }),
    dispatchTransaction: (transaction) => session?.dispatch(transaction),
    editable: () => session !== undefined && !useOpenNote.getState().summary?.trashed,
    attributes: ({ doc }) => ({
      role: 'textbox',
      'aria-label': messages.editor.label,
      'aria-multiline': 'true',
      tabindex: '0',
      class: 'note',
      ...(doc.child(0).content.size === 0 && { 'data-untitled': '' }),
    }),
    clipboardTextSerializer: ({ content }) => content.textBetween(0, content.size, '\n'),
    // So that narrowing the window keeps the note that is being worked in.
    handleDOMEvents: { focus: () => showPane('editor') },
    scrollMargin: 64,
    scrollThreshold: 32,
  });
  // Where this property is exactly 'true', React walks the whole element at each render, to save its selection.
  Object.defineProperty(view.dom, 'contentEditable', {
    get: () => String(view.editable).toUpperCase(),
    set: (value: string) => view.dom.setAttribute('contenteditable', value),
  });
  view.dom.style.setProperty('--title-placeholder', JSON.stringify(messages.editor.titlePlaceholder));
  const source = makeEditable(view, () => session?.noteId);
  addResponders(view.dom, formatResponder(view), chipResponder(view), detectedEdits(view, source));

  function switchTo(next: NoteSession | undefined): void {
    if (session) Object.assign(session, { onChange: undefined, scrollTop: scroller.scrollTop });
    session = next;
    scroller.hidden = !next;
    if (!next) return;
    next.onChange = () => {
      view.updateState(next.state);
      chainChanged();
    };
    next.onChange();
    scroller.scrollTop = next.scrollTop;
  }

  function follow(current = useOpenNote.getState(), before?: typeof current): void {
    const { shown, summary } = current;
    if (summary?.trashed !== before?.summary?.trashed) view.setProps({});
    if (before && shown === before.shown) return;
    if (!before || shown?.session !== session) switchTo(shown?.session);
    if (!shown) return;
    if (highlightMatches(view, shown.matches)) scrollCaretToMiddle(view, scroller);
    if (shown.focus) view.focus();
  }

  follow();
  const stopFollowing = useOpenNote.subscribe(follow);
  return () => {
    stopFollowing();
    switchTo(undefined);
    view.destroy();
  };
}
