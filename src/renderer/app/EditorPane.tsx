import { messages } from '../../shared/messages';
import { Banners } from '../features/editor/Banners';
import { NoteBody } from '../features/editor/NoteBody';
import type { Parts } from './start-state';

/** The note, with the parts around it once those have loaded. */
export function EditorPane({ parts }: { parts?: Parts }) {
  return (
    <main className="editor-pane" aria-label={messages.editor.pane}>
      {parts && <parts.ChosenNotes />}
      <div className="pane-header">{parts && <parts.EditorToolbar />}</div>
      <Banners />
      {parts && <parts.FindBar />}
      <NoteBody>{parts && <parts.OutlinePanel />}</NoteBody>
      {parts && <parts.FormatBar />}
    </main>
  );
}

export function QuickNotePane({ parts }: { parts?: Parts }) {
  return (
    <main className="editor-pane quick-note" aria-label={messages.quickNote.title}>
      <Banners />
      {parts && <parts.FindBar />}
      <NoteBody />
      {parts && <parts.QuickNoteFooter />}
    </main>
  );
}
