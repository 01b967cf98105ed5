import { CloudOff, FileWarning, Trash2 } from 'lucide';
import type { ActionId } from '../../../shared/actions/catalogue';
import { messages } from '../../../shared/messages';
import { send } from '../../base/actions/responders';
import { Banner } from '../../base/controls/Banner';
import { useOpenNote } from '../../notes/open/open-note';
import { useSaving } from '../../notes/saving/saving';

const buttonFor = (id: ActionId) => ({ title: messages.actions[id], run: () => send({ id }, document.body) });

/** Says why the note cannot be edited or saved just now. */
export function Banners() {
  const failure = useSaving((state) => state.failure);
  const isTrashed = useOpenNote((state) => state.summary?.trashed);
  const unreadable = useOpenNote((state) => state.shown?.session.unreadable);
  return (
    <>
      {failure && (
        <Banner icon={CloudOff} isDanger>
          <strong>{messages.saving.notSaved}</strong> {messages.saving.retrying(failure)}
        </Banner>
      )}
      {isTrashed && (
        <Banner icon={Trash2} button={buttonFor('note.restore')}>
          {messages.editor.inTrash}
        </Banner>
      )}
      {unreadable && !isTrashed && (
        <Banner icon={FileWarning} button={buttonFor('note.duplicate')}>
          {messages.editor.unreadable(unreadable)}
        </Banner>
      )}
    </>
  );
}
