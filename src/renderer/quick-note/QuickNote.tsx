import './quick-note.css';
import { Button } from 'react-aria-components';
import { messages } from '../../shared/messages';
import { send } from '../actions/responders';
import { Banners } from '../editor/Banners';
import { NoteBody, WritingTools } from '../editor/EditorPane';
import { useOpenNote } from '../editor/open-note';
import { FindBar } from '../find/FindBar';
import { moveToLibrary } from './quick-note';

export function QuickNote() {
  const isStored = useOpenNote((state) => state.summary !== undefined);
  return (
    <main className="editor-pane quick-note" aria-label={messages.quickNote.title}>
      <Banners />
      <FindBar />
      <NoteBody />
      <footer>
        <WritingTools />
        <span />
        <Button
          className="button"
          preventFocusOnPress
          isDisabled={!isStored}
          onPress={() => void moveToLibrary()}
        >
          {messages.quickNote.openInLibrary}
        </Button>
        <Button className="button primary" preventFocusOnPress onPress={() => send({ id: 'window.done' })}>
          {messages.common.done}
        </Button>
      </footer>
    </main>
  );
}
