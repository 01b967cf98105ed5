import { actions, actionsIn } from '../../../shared/actions/catalogue';
import { shortcutFor } from '../../../shared/actions/preferences';
import { formatShortcut } from '../../../shared/actions/shortcut';
import { messages } from '../../../shared/messages';
import { fold } from '../../../shared/text/fold';
import { ask } from '../../base/actions/responders';
import { platform } from '../../base/host/host';
import { useSettings } from '../../base/settings/settings';
import type { Suggestion } from './suggestion';

/** The `/` menu: the kinds of block and the things to insert, by any word of their names or another name for them. */
export function commandSuggestions(query: string): Suggestion[] {
  const isNamed = (name = '') => ` ${fold(name)}`.includes(` ${fold(query)}`);
  const ids = [...actionsIn('blockStyle'), ...actionsIn('insert')].filter((id) => {
    const { availability, state } = ask({ id });
    return availability === 'enabled' && state !== 'on';
  });
  const named = [
    ...ids.filter((id) => isNamed(messages.actions[id])),
    ...ids.filter((id) => isNamed(messages.otherNames[id])),
  ];
  return [...new Set(named)].map((id) => {
    const shortcut = shortcutFor({ id }, useSettings.getState());
    return {
      title: messages.actions[id],
      detail: shortcut ? formatShortcut(shortcut, platform) : '',
      icon: actions[id].icon,
      command: { id },
    };
  });
}
