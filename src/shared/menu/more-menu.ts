import { ALargeSmall } from 'lucide';
import { messages } from '../messages';
import type { NoteSummary } from '../notes/types';
import type { MenuContext } from './context';
import { action, menu, section, stepper, toggle } from './elements';
import type { MenuElement } from './model';
import { noteActions, recentMenu, removalActions } from './note-menu';

export function textSizeStepper({ settings, notebook }: MenuContext): MenuElement {
  // Without a notebook the text size is not known, and formatting a first number would hold up the launch.
  const value = notebook ? messages.common.percent(settings.textSize) : '';
  return stepper(
    { title: messages.menus.textSize, icon: ALargeSmall, value },
    'view.textSmaller',
    'view.textLarger',
  );
}

/** The toolbar's More menu. */
export function moreMenu(context: MenuContext, note: NoteSummary | undefined): MenuElement[] {
  return menu(
    section(textSizeStepper(context), toggle('view.sidebar'), toggle('view.outline'), action('find.open')),
    note && [
      action('note.openWindow'),
      action('note.showInLibrary', { argument: note.id }),
      noteActions(context, note),
    ],
    section(recentMenu(context), action('app.commands'), action('app.settings')),
    note && removalActions(note),
  );
}
