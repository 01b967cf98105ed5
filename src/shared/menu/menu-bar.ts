import type { Platform } from '../actions/shortcut';
import { messages } from '../messages';
import { action, group, menu, native, section, submenu } from './elements';
import type { MenuItem } from './model';

export function menuBar(platform: Platform): MenuItem[] {
  const isMac = platform === 'mac';
  const titles = messages.menus;
  return menu(
    isMac &&
      submenu(
        { title: messages.appName },
        action('app.about'),
        section(native('services')),
        section(native('hide'), native('hideOthers'), native('unhide')),
        action('app.quit'),
      ),
    submenu(
      { title: titles.file },
      action('note.new'),
      section(action('note.pin'), action('note.delete'), action('note.restore')),
      native('close'),
      !isMac && action('app.quit'),
    ),
    submenu(
      { title: titles.edit },
      section(action('edit.undo'), action('edit.redo')),
      section(group('clipboard'), action('edit.selectAll')),
      action('library.search'),
    ),
    submenu({ title: titles.selection }, section(group('selection')), action('selection.focusBar')),
    submenu({ title: titles.format }, section(group('textStyle')), section(group('blockStyle'))),
    submenu({ title: titles.view }, action('view.sidebar'), section(native('togglefullscreen'))),
    isMac &&
      submenu(
        { title: titles.window, role: 'window' },
        native('minimize'),
        native('zoom'),
        section(native('front')),
      ),
    !isMac && submenu({ title: titles.help, role: 'help' }, action('app.about')),
  );
}
