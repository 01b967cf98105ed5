import type { Chip } from '../document/nodes/chip';
import { messages } from '../messages';
import type { MenuContext } from './context';
import { action, deferred, menu, section, titledSection } from './elements';
import type { MenuElement } from './model';
import { noteItem } from './note-menu';
import { clipboardControls } from './selection-menu';

const NOTES_LISTED = 5;

/** Not cached, so that it follows the notebook while it is open. */
function taggedNotes({ notebook }: MenuContext, label: string) {
  const options = { id: 'tagged', cache: 'none', emptyText: messages.library.empty.tag.title } as const;
  return titledSection(
    messages.library.notes,
    notebook &&
      deferred(options, async () => {
        const items = await notebook.notesTagged(label, NOTES_LISTED);
        return items.map(noteItem);
      }),
  );
}

export function chipMenu(context: MenuContext, chip: Chip): MenuElement[] {
  return menu(
    clipboardControls(),
    section(
      action(chip.kind === 'date' ? 'selection.addToCalendar' : 'chip.open'),
      action('selection.search'),
      action('chip.toText'),
    ),
    chip.kind === 'tag' && taggedNotes(context, chip.label),
  );
}

export function linkActions(url: string): MenuElement[] {
  return (['link.open', 'link.preview', 'link.copy'] as const).map((id) => action(id, { argument: url }));
}

export function linkMenu(url: string): MenuElement[] {
  return menu(
    linkActions(url),
    section(action('insert.link', { title: messages.menus.editLink }), action('link.remove')),
  );
}
