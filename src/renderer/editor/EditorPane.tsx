import 'prosemirror-view/style/prosemirror.css';
import 'prosemirror-gapcursor/style/gapcursor.css';
import './editor.css';
import './note.css';
import { CloudOff, Ellipsis, NotebookPen, Trash2 } from 'lucide';
import { Button } from 'react-aria-components';
import { moreMenu } from '../../shared/menu/more-menu';
import { messages } from '../../shared/messages';
import { ActionButton } from '../actions/ActionButton';
import { send } from '../actions/responders';
import { Icon } from '../controls/Icon';
import { mountRef } from '../controls/mount';
import { Failure, Placeholder } from '../feedback/Placeholder';
import { longDate } from '../library/dates';
import { MenuButton } from '../menus/MenuButton';
import { mountNoteView } from './note-view';
import { openNote, useOpenNote } from './open-note';
import { useSaving } from './sessions';

const text = messages.editor;
const noteViewRef = mountRef(mountNoteView);

function NotSavedBanner() {
  const failure = useSaving((state) => state.failure);
  if (!failure) return null;
  return (
    <div className="banner danger" role="alert">
      <Icon shape={CloudOff} />
      <p>
        <strong>{messages.saving.notSaved}</strong> {messages.saving.retrying(failure)}
      </p>
    </div>
  );
}

function TrashBanner() {
  return (
    <div className="banner" role="status">
      <Icon shape={Trash2} />
      <p>{text.inTrash}</p>
      <Button className="button" onPress={() => send({ id: 'note.restore' }, document.body)}>
        {messages.actions['note.restore']}
      </Button>
    </div>
  );
}

export function EditorPane() {
  const { noteId, summary, error } = useOpenNote();
  return (
    <main className="editor-pane" aria-label={text.pane}>
      <div className="pane-header">
        <ActionButton id="view.list" />
        <span className="edited one-line">{summary && text.edited(longDate(summary.editedAt))}</span>
        <ActionButton id="note.pin" />
        <ActionButton id="note.delete" />
        <MenuButton
          icon={Ellipsis}
          label={messages.menus.more}
          build={(context) => moreMenu(context, useOpenNote.getState().summary)}
        />
      </div>
      <NotSavedBanner />
      {summary?.trashed && <TrashBanner />}
      <div className="note-scroller" data-scroller ref={noteViewRef} />
      {noteId && error && <Failure title={text.openFailed} reason={error} onRetry={() => openNote(noteId)} />}
      {!noteId && (
        <Placeholder icon={NotebookPen} {...text.noNote}>
          <Button className="button primary" onPress={() => send({ id: 'note.new' })}>
            {text.startWriting}
          </Button>
        </Placeholder>
      )}
    </main>
  );
}
