import { action, menu, section } from './elements';
import type { MenuItem } from './model';

/** What Gloss offers from outside its windows. */
export function appShortcuts(): MenuItem[] {
  return menu(
    section(action('note.new'), action('library.search')),
    section(action('app.show'), action('app.quit')),
  );
}
