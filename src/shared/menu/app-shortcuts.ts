import { action, divider, menu } from './elements';
import type { MenuItem } from './model';

/** What Gloss offers from outside its windows. */
export function appShortcuts(): MenuItem[] {
  return menu<MenuItem>(
    action('note.new'),
    action('library.search'),
    divider,
    action('app.show'),
    action('app.quit'),
  );
}
