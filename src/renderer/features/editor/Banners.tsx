import { CloudOff, FileWarning, type IconNode, Trash2 } from 'lucide';
import type { ReactNode } from 'react';
import type { ActionId } from '../../../shared/actions/catalogue';
import { messages } from '../../../shared/messages';
import { send } from '../../base/actions/responders';
import { Icon } from '../../base/controls/Icon';
import { PlainButton } from '../../base/controls/PlainButton';
import { useOpenNote } from '../../notes/open/open-note';
import { useSaving } from '../../notes/saving/saving';

function Banner(props: { icon: IconNode; isDanger?: boolean; action?: ActionId; children: ReactNode }) {
  const { icon, isDanger, action, children } = props;
  return (
    <div className={isDanger ? 'banner danger' : 'banner'} role={isDanger ? 'alert' : 'status'}>
      <Icon shape={icon} />
      <p>{children}</p>
      {action && (
        <PlainButton onPress={() => send({ id: action }, document.body)}>
          {messages.actions[action]}
        </PlainButton>
      )}
    </div>
  );
}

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
        <Banner icon={Trash2} action="note.restore">
          {messages.editor.inTrash}
        </Banner>
      )}
      {unreadable && !isTrashed && (
        <Banner icon={FileWarning} action="note.duplicate">
          {messages.editor.unreadable(unreadable)}
        </Banner>
      )}
    </>
  );
}
