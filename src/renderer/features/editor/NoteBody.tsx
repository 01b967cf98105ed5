import { NotebookPen } from 'lucide';
import type { ReactNode } from 'react';
import { messages } from '../../../shared/messages';
import { send } from '../../base/actions/responders';
import { Failure, Placeholder } from '../../base/controls/Placeholder';
import { PlainButton } from '../../base/controls/PlainButton';
import { mountRef } from '../../base/controls/mount';
import { openHere, useOpenNote } from '../../notes/open/open-note';
import { mountNoteView } from './note-view';

const text = messages.editor;
const noteViewRef = mountRef(mountNoteView);

/** The open note, or what stands in its place. `children` are drawn beside it. */
export function NoteBody({ children }: { children?: ReactNode }) {
  const noteId = useOpenNote((state) => state.noteId);
  const error = useOpenNote((state) => state.error);
  return (
    <>
      <div className="editor-body" hidden={!noteId || error !== undefined}>
        <div className="note-scroller" data-scroller ref={noteViewRef} />
        {children}
      </div>
      {noteId && error && <Failure title={text.openFailed} reason={error} onRetry={() => openHere(noteId)} />}
      {!noteId && (
        <Placeholder icon={NotebookPen} {...text.noNote}>
          <PlainButton isPrimary onPress={() => send({ id: 'note.new' })}>
            {text.startWriting}
          </PlainButton>
        </Placeholder>
      )}
    </>
  );
}
