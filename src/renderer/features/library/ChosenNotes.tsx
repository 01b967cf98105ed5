import { Files } from 'lucide';
import { messages } from '../../../shared/messages';
import { Placeholder } from '../../base/controls/Placeholder';
import { useChosen } from '../../notes/list/chosen';

/** Covers the open note while several are chosen in the list, since the window's actions then apply to those. */
export function ChosenNotes() {
  const count = useChosen((state) => state.ids?.size);
  if (count === undefined) return null;
  const { noteCount, chosenHint } = messages.library;
  const title = count > 0 ? noteCount(count) : messages.actions['library.choose'];
  return (
    <div className="chosen-notes">
      <Placeholder icon={Files} title={title} hint={chosenHint} />
    </div>
  );
}
