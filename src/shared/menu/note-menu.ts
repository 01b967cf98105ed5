import { History, Share, Tags, Trash2, Waypoints } from 'lucide';
import { messages } from '../messages';
import type { NoteSummary } from '../notes/types';
import { clip } from '../text/clip';
import { tagKey } from '../text/tag-labels';
import type { MenuContext } from './context';
import { action, deferred, divider, group, menu, section, submenu, text } from './elements';
import type { ActionItem, MenuElement } from './model';

const MOST_TAGS_LISTED = 100;
const NOTES_LISTED = 8;

/** The ids under which menus share what they have loaded. */
export const TAGS_ID = 'tags';
export const RELATED_PREFIX = 'related/';

/** What a share action is about. It is the action's argument, and only a responder for that subject answers. */
export type ShareSubject = 'note' | 'selection' | 'result';

/** A menu bar greys out unavailable actions, so the share sheet is left out on platforms that never have one. */
export const shareActions = (subject: ShareSubject, platform?: MenuContext['platform']) =>
  group('share', { argument: subject }).filter(
    ({ command }) => command.id !== 'share.sheet' || (platform ?? 'mac') === 'mac',
  );

export function shareMenu(subject: ShareSubject, platform?: MenuContext['platform']) {
  return submenu(
    { title: messages.menus.share, icon: Share },
    shareActions(subject, platform),
    subject === 'note' &&
      section(
        action('note.copyLink'),
        action('note.export'),
        action('note.exportHtml'),
        action('note.exportPdf'),
        action('note.print'),
      ),
  );
}

export function noteItem({ id, title }: Pick<NoteSummary, 'id' | 'title'>): ActionItem {
  return action('note.open', { argument: id, title: clip(title, 60) || messages.library.untitled });
}

export function tagsMenu({ notebook }: MenuContext) {
  return submenu(
    { title: messages.menus.tags, icon: Tags },
    action('note.newTag'),
    divider,
    notebook &&
      deferred({ id: TAGS_ID, cache: 'shared', emptyText: messages.menus.noTags }, async () => {
        const tags = await notebook.tags();
        return tags
          .sort((a, b) => b.count - a.count)
          .slice(0, MOST_TAGS_LISTED)
          .sort((a, b) => tagKey(a.label).localeCompare(tagKey(b.label)))
          .map(({ label }) => action('note.tag', { argument: label, title: label, keepsOpen: true }));
      }),
  );
}

export function relatedMenu({ notebook }: MenuContext, noteId: string) {
  const options = {
    id: RELATED_PREFIX + noteId,
    cache: 'shared',
    emptyText: messages.menus.noRelated,
  } as const;
  return submenu(
    { title: messages.menus.related, icon: Waypoints },
    notebook && deferred(options, async () => (await notebook.relatedNotes(noteId)).map(noteItem)),
  );
}

/** Loaded once for each showing, so that the list does not reorder under the pointer. */
export function recentMenu({ notebook }: MenuContext) {
  return submenu(
    { title: messages.menus.recent, icon: History },
    notebook &&
      deferred({ id: 'recent', cache: 'menu', emptyText: messages.library.empty.all.title }, async () =>
        (await notebook.recentNotes(NOTES_LISTED)).map(noteItem),
      ),
  );
}

/** The submenu is the confirmation, so its actions carry an argument that says so. */
function eraseMenu(noteId: string) {
  return submenu(
    { title: messages.menus.erase, icon: Trash2, destructive: true },
    text(messages.menus.eraseWarning),
    action('note.erase', { argument: noteId }),
    action('library.emptyTrash', { argument: 'confirmed' }),
  );
}

/** What can be done to a note, wherever one is shown. */
export function noteActions(context: MenuContext, note: NoteSummary): MenuElement[] {
  return menu(
    shareMenu('note'),
    section(action('note.rename'), action('note.duplicate'), action('note.pin')),
    !note.trashed && section(tagsMenu(context), relatedMenu(context, note.id), action('note.history')),
  );
}

export function removalActions(note: NoteSummary): MenuElement {
  return section(action('note.delete'), action('note.restore'), note.trashed && eraseMenu(note.id));
}

export function noteMenu(context: MenuContext, note: NoteSummary): MenuElement[] {
  return menu(
    action('note.open', { argument: note.id }),
    action('note.openWindow'),
    noteActions(context, note),
    removalActions(note),
  );
}
