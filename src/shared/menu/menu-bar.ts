import { selectionActions } from '../actions/preferences';
import { messages } from '../messages';
import type { MenuContext } from './context';
import { action, divider, group, menu, native, section, submenu, toggle } from './elements';
import { directionMenu, insertMenu } from './format-menus';
import { sortMenu } from './library-menus';
import type { MenuElement } from './model';
import { textSizeStepper } from './more-menu';
import { shareMenu, tagsMenu } from './note-menu';
import { blockStyleControls, selectionRows, textStyleControls } from './selection-menu';
import { tableMenu } from './table-menu';

export function menuBar(context: MenuContext): MenuElement[] {
  const isMac = context.platform === 'mac';
  const titles = messages.menus;
  const forSelection = selectionActions(context.settings);
  return menu(
    isMac &&
      submenu(
        { title: messages.appName },
        action('app.about'),
        section(action('app.settings')),
        section(native('services')),
        section(native('hide'), native('hideOthers'), native('unhide')),
        action('app.quit'),
      ),
    submenu(
      { title: titles.file },
      action('note.new'),
      action('library.quickOpen'),
      section(
        action('note.rename'),
        action('note.duplicate'),
        action('note.pin'),
        tagsMenu(context),
        action('note.history'),
      ),
      section(shareMenu('note'), action('library.exportAll')),
      section(action('note.delete'), action('note.restore')),
      !isMac && section(action('app.settings')),
      native('close'),
      !isMac && action('app.quit'),
    ),
    submenu(
      { title: titles.edit },
      section(action('edit.undo'), action('edit.redo')),
      section(group('clipboard'), action('edit.selectAll'), action('library.choose')),
      submenu(
        { title: titles.find },
        action('find.open'),
        action('find.openReplace'),
        action('find.next'),
        action('find.previous'),
      ),
      action('library.search'),
      submenu(
        { title: titles.search },
        action('search.save'),
        action('search.clearRecent'),
        action('search.rebuild'),
      ),
      divider,
      toggle('edit.spellcheck'),
    ),
    submenu(
      { title: titles.selection },
      section(selectionRows(forSelection.filter((entry) => !entry.isDetected))),
      section(selectionRows(forSelection.filter((entry) => entry.isDetected))),
      action('chip.toText'),
      action('selection.focusBar'),
    ),
    submenu(
      { title: titles.format },
      section(textStyleControls()),
      section(blockStyleControls()),
      section(group('indent'), action('format.toggleTask'), directionMenu()),
      section(submenu({ title: titles.insert }, insertMenu()), tableMenu(), action('link.remove')),
    ),
    submenu(
      { title: titles.view },
      toggle('view.sidebar'),
      toggle('view.outline'),
      sortMenu(),
      action('app.commands'),
      section(action('go.back'), action('go.forward'), action('go.nextPane'), action('go.previousPane')),
      section(textSizeStepper(context), action('view.textActualSize')),
      native('togglefullscreen'),
    ),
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
