import { ArrowDownUp, FolderInput } from 'lucide';
import { messages } from '../messages';
import type { Scope } from '../notes/types';
import type { MenuContext } from './context';
import { action, group, menu, section, submenu, titledSection } from './elements';
import type { MenuElement } from './model';
import { tagsMenu } from './note-menu';

export const sortMenu = () => submenu({ title: messages.menus.sort, icon: ArrowDownUp }, group('sort'));

export const importMenu = () =>
  submenu(
    { title: messages.menus.import, icon: FolderInput },
    action('library.import'),
    action('library.importFolder'),
    section(action('library.undoImport')),
  );

export const trashMenu = () => menu(action('library.askToEmptyTrash'));

/** The menu above the list of notes. */
export function listMenu(scope?: Scope): MenuElement[] {
  return menu(
    titledSection(messages.menus.sort, group('sort')),
    section(action('library.choose'), action('library.quickOpen')),
    section(
      importMenu(),
      action('library.exportAll'),
      action('library.exportAllHtml'),
      action('library.exportPdf'),
    ),
    scope?.kind === 'trash' && section(trashMenu()),
  );
}

/** What can be done to several notes at once. */
export function chosenNotesMenu(context: MenuContext): MenuElement[] {
  return menu(
    section(
      action('note.pin'),
      tagsMenu(context),
      action('note.export'),
      action('note.exportHtml'),
      action('note.exportPdf'),
      action('note.print'),
    ),
    section(action('note.delete'), action('note.restore'), action('notes.erase')),
  );
}

export function tagMenu(argument: string): MenuElement[] {
  return menu(
    action('tag.rename', { argument }),
    action('tag.merge', { argument }),
    section(action('tag.remove', { argument })),
  );
}
