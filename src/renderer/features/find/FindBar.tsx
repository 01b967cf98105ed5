import { CaseSensitive, Replace, Search, X } from 'lucide';
import { type KeyboardEvent, useEffect, useLayoutEffect, useRef } from 'react';
import { Button } from 'react-aria-components';
import { MOST_FOUND } from '../../../shared/document/find';
import { messages } from '../../../shared/messages';
import { send } from '../../base/actions/responders';
import { ActionButton } from '../../base/controls/ActionButton';
import { Icon } from '../../base/controls/Icon';
import { IconButton } from '../../base/controls/IconButton';
import { useCompletion } from '../../base/menus/completion-store';
import { useOpenNote } from '../../notes/open/open-note';
import { useNoteView } from '../editor/note-view';
import { changeSearch, closeFind, useFind } from './find';

const words = messages.find;
const plainField = { dir: 'auto', spellCheck: false, autoComplete: 'off' };

const isEnter = (event: KeyboardEvent) => event.key === 'Enter' && !event.nativeEvent.isComposing;

export function FindBar() {
  const { isOpen, showsReplace, text, matchesCase, replacement, matches, current, focusRequests } = useFind();
  const hasNote = useOpenNote((state) => state.shown !== undefined);
  const field = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    field.current?.focus();
    field.current?.select();
  }, [focusRequests]);
  useEffect(() => {
    const note = isOpen ? useNoteView.getState().view?.dom : undefined;
    // Captured, to see whether the key is for a list of suggestions before that has closed.
    const close = ({ key, isComposing }: globalThis.KeyboardEvent) =>
      key === 'Escape' && !isComposing && !useCompletion.getState().completion && closeFind();
    note?.addEventListener('keydown', close, true);
    return () => note?.removeEventListener('keydown', close, true);
  }, [isOpen]);
  if (!isOpen || !hasNote) return null;
  return (
    <div
      className="find-bar"
      role="group"
      aria-label={words.bar}
      onKeyDownCapture={({ key }) => key === 'Escape' && closeFind()}
    >
      <label className="find-field">
        <Icon shape={Search} />
        <input
          ref={field}
          {...plainField}
          aria-label={words.field}
          placeholder={words.field}
          value={text}
          onChange={({ target }) => changeSearch({ text: target.value })}
          onKeyDown={(event) =>
            isEnter(event) && send({ id: event.shiftKey ? 'find.previous' : 'find.next' })
          }
        />
        <output>{text && words.position(current + 1, matches.length, matches.length === MOST_FOUND)}</output>
      </label>
      <div>
        <ActionButton id="find.previous" />
        <ActionButton id="find.next" />
        <IconButton
          icon={CaseSensitive}
          label={words.matchCase}
          isOn={matchesCase}
          onPress={() => changeSearch({ matchesCase: !matchesCase })}
        />
        <IconButton
          icon={Replace}
          label={words.showReplace}
          isOn={showsReplace}
          onPress={() => useFind.setState({ showsReplace: !showsReplace })}
        />
        <IconButton icon={X} label={messages.common.close} onPress={closeFind} />
      </div>
      {showsReplace && (
        <>
          <label className="find-field">
            <Icon shape={Replace} />
            <input
              {...plainField}
              aria-label={words.replacement}
              placeholder={words.replacement}
              value={replacement}
              onChange={({ target }) => useFind.setState({ replacement: target.value })}
              onKeyDown={(event) => isEnter(event) && send({ id: 'find.replace' })}
            />
          </label>
          <div>
            {(['find.replace', 'find.replaceAll'] as const).map((id) => (
              <Button
                key={id}
                className="button"
                isDisabled={matches.every(({ isChip }) => isChip)}
                preventFocusOnPress
                onPress={() => send({ id })}
              >
                {messages.actions[id]}
              </Button>
            ))}
          </div>
        </>
      )}
    </div>
  );
}
