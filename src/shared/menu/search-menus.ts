import { messages } from '../messages';
import { action, menu, section, titledSection } from './elements';
import type { MenuElement } from './model';
import { clipboardControls } from './selection-menu';

export function tokenMenu(): MenuElement[] {
  const kinds = Object.entries(messages.search.kinds);
  return menu(
    clipboardControls(),
    section(action('token.negate')),
    titledSection(
      messages.search.searchAs,
      kinds.map(([argument, title]) => action('token.changeKind', { argument, title, icon: undefined })),
    ),
    section(action('chip.toText'), action('token.remove')),
  );
}

export function savedSearchMenu(argument: string): MenuElement[] {
  return menu(action('search.rename', { argument }), section(action('search.remove', { argument })));
}
