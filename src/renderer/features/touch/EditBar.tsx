import { useEffect } from 'react';
import { Toolbar } from 'react-aria-components';
import { actions } from '../../../shared/actions/catalogue';
import { messages } from '../../../shared/messages';
import { useFromChain } from '../../base/actions/hooks';
import { ask, send } from '../../base/actions/responders';
import { Icon } from '../../base/controls/Icon';
import { IconButton } from '../../base/controls/IconButton';
import { editActions, useEditBar } from './edit-bar';

const close = () => useEditBar.setState({ isOpen: false });

/** Its buttons never take the focus, so they act on whatever has it. */
function Buttons() {
  const enabled = useFromChain(() => editActions.map((id) => ask({ id }).availability === 'enabled'));
  useEffect(() => {
    const closeIfOutside = ({ target }: Event) =>
      void ((target as Element).closest('.edit-bar, .format-bar') ?? close());
    window.addEventListener('pointerdown', closeIfOutside, true);
    window.addEventListener('keydown', close, true);
    return () => {
      window.removeEventListener('pointerdown', closeIfOutside, true);
      window.removeEventListener('keydown', close, true);
    };
  }, []);
  return (
    <Toolbar className="edit-bar floating" aria-label={messages.touch.editBar}>
      {editActions.map((id, index) => (
        <IconButton
          key={id}
          icon={actions[id].icon}
          label={messages.actions[id]}
          isDisabled={!enabled[index]}
          onPress={() => send({ id })}
        />
      ))}
    </Toolbar>
  );
}

/** The buttons for the editing gestures, and the word that confirms one. */
export function EditBar() {
  const { isOpen, confirmation } = useEditBar();
  return (
    // The attribute keeps it alive over a dialog, whose fields the gestures serve too.
    <div className="edit-overlay" data-react-aria-top-layer>
      {isOpen && <Buttons />}
      <div aria-live="polite">
        {confirmation && (
          <p className="confirmation floating">
            <Icon shape={actions[confirmation.id].icon} />
            {confirmation.text}
          </p>
        )}
      </div>
    </div>
  );
}
