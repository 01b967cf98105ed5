import { Button } from 'react-aria-components';
import { messages } from '../../../shared/messages';
import { send } from '../../base/actions/responders';
import { useOpenNote } from '../../notes/open/open-note';
import { WritingTools } from '../editor/EditorToolbar';
import { moveToLibrary } from './quick-note';

export function QuickNoteFooter() {
  const isStored = useOpenNote((state) => state.summary !== undefined);
  return (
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
  );
}
