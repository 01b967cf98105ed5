import type { App, JumpListCategory, JumpListItem } from 'electron';
import { messageOf } from '../../../shared/errors';
import type { MenuItem } from '../../../shared/menu/model';
import { controlsIn, runsOf } from '../../../shared/menu/resolve';
import { messages } from '../../../shared/messages';
import { flagFor } from '../../cli/launch-request';
import { windowsArgument, type Launcher } from './quoting';

/** Windows drops an item whose description is longer, in UTF-16 units. */
const LONGEST_TEXT = 260;
const REMOVALS_KEPT = 200;

function jumpText(title: string): string {
  // Windows reads a leading @ as the name of a resource in some library.
  const text = title.replace(/\p{Cc}+/gu, ' ').replace(/^@/, '\u200b@');
  return text.length > LONGEST_TEXT
    ? `${text.slice(0, LONGEST_TEXT - 1).replace(/[\ud800-\udbff]$/, '')}…`
    : text;
}

function tasksFor(items: MenuItem[], { program, args }: Launcher): JumpListItem[] {
  return controlsIn(items).flatMap(({ item }) => {
    const flag = flagFor(item.command);
    if (!flag) return [];
    const title = jumpText(item.title);
    const line = [...args, flag].map(windowsArgument).join(' ');
    return [
      { type: 'task', title, description: title, program, args: line, iconPath: program, iconIndex: 0 },
    ];
  });
}

/**
 * The menu model as a jump list. What stands under no title goes into Tasks, which Windows always shows. Each titled
 * section is a category, less the items that the user has removed: one of those would hide all of it.
 */
export function jumpList(
  items: MenuItem[],
  launcher: Launcher,
  { removed, slots }: { removed: string[]; slots: number },
): JumpListCategory[] {
  const runs = runsOf(items);
  const tasks = tasksFor(
    runs.flatMap((run) => (run.title ? [] : run.items)),
    launcher,
  );
  let room = slots;
  const categories = runs.flatMap(({ title: name, items: listed }): JumpListCategory[] => {
    const kept = name
      ? tasksFor(listed, launcher)
          .filter(({ args = '' }) => !removed.includes(args))
          .slice(0, room)
      : [];
    room -= kept.length;
    return kept.length > 0 ? [{ type: 'custom', name, items: kept }] : [];
  });
  return [...categories, { type: 'tasks', items: tasks }];
}

export interface JumpListOutcome {
  /** To be passed in again next time: Windows forgets them once a list has been set. */
  removed: string[];
  problem?: string;
}

export function showJumpList(
  system: Pick<App, 'getJumpListSettings' | 'setJumpList'>,
  items: MenuItem[],
  launcher: Launcher,
  removedBefore: string[],
): JumpListOutcome {
  const { jumpListDenied, jumpListFailed } = messages.desktopSettings;
  let removed = removedBefore;
  try {
    const { minItems: slots, removedItems } = system.getJumpListSettings();
    removed = [...new Set([...removed, ...removedItems.flatMap(({ args }) => args ?? [])])].slice(
      -REMOVALS_KEPT,
    );
    const categories = jumpList(items, launcher, { removed, slots });
    const result = system.setJumpList(categories);
    if (result === 'ok') return { removed };
    // Windows has stored the tasks in spite of this error.
    if (result === 'customCategoryAccessDeniedError') return { removed, problem: jumpListDenied };
    const retried = system.setJumpList(categories.slice(-1));
    return {
      removed,
      problem: jumpListFailed(retried === 'ok' || retried === result ? result : `${result}, ${retried}`),
    };
  } catch (error) {
    return { removed, problem: jumpListFailed(messageOf(error)) };
  }
}
