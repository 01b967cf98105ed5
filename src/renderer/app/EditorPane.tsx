import { CircleAlert } from 'lucide';
import { messages } from '../../shared/messages';
import { Banner } from '../base/controls/Banner';
import { Banners } from '../features/editor/Banners';
import { NoteBody } from '../features/editor/NoteBody';
import { loadAgain } from './load-rest';
import { type Parts, useStart } from './start-state';

function LoadFailure() {
  if (!useStart((state) => state.hasFailedToLoad)) return null;
  return (
    <Banner icon={CircleAlert} isDanger button={{ title: messages.common.retry, run: loadAgain }}>
      {messages.common.partlyLoaded}
    </Banner>
  );
}

/** The note, with the parts around it once those have loaded. */
export function EditorPane({ parts }: { parts?: Parts }) {
  return (
    <main className="editor-pane" aria-label={messages.editor.pane}>
      {parts && <parts.ChosenNotes />}
      <div className="pane-header">{parts && <parts.EditorToolbar />}</div>
      <LoadFailure />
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
      <LoadFailure />
      <Banners />
      {parts && <parts.FindBar />}
      <NoteBody />
      {parts && <parts.QuickNoteFooter />}
    </main>
  );
}
