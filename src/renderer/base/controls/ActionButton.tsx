import { useState } from 'react';
import { type ActionId, actions } from '../../../shared/actions/catalogue';
import { shortcutFor } from '../../../shared/actions/preferences';
import { messages } from '../../../shared/messages';
import { useFromChain } from '../actions/hooks';
import { ask, send } from '../actions/responders';
import { useSettings } from '../settings/settings';
import { IconButton } from './IconButton';

/** A button that sends an action into the chain from where it stands, or at `from`, and shows only while some responder takes it. */
export function ActionButton({ id, className, from }: { id: ActionId; className?: string; from?: Element }) {
  const [own, setElement] = useState<HTMLElement | null>(null);
  const element = from ?? own;
  const status = useFromChain(() => element && ask({ id }, element));
  const shortcut = useSettings((settings) => shortcutFor({ id }, settings));
  return (
    <span ref={setElement} className={`action-button ${className ?? ''}`}>
      {element && status && status.availability !== 'hidden' && (
        <IconButton
          icon={actions[id].icon}
          label={status.title ?? messages.actions[id]}
          shortcut={shortcut}
          isOn={status.state && status.state === 'on'}
          isDisabled={status.availability === 'disabled'}
          onPress={() => send({ id }, element)}
        />
      )}
    </span>
  );
}
