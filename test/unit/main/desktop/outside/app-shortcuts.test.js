import { expect, test } from 'vitest';
import { nativeTemplate } from '../../../../../src/main/desktop/system/native-template';
import { autostartEntry } from '../../../../../src/main/desktop/outside/desktop-entry';
import { jumpList, showJumpList } from '../../../../../src/main/desktop/outside/jump-list';
import { windowsArgument } from '../../../../../src/main/desktop/outside/quoting';
import { appShortcuts } from '../../../../../src/shared/menu/app-shortcuts';

const launcher = { program: 'C:\\Gloss\\Gloss.exe', args: ['--data=C:\\My Notes\\'] };
const note = (id, title = id) => ({ id, title });
const items = appShortcuts({
  pinned: [note('p', 'Q&A')],
  recent: [note('p', 'Q&A'), note('r1'), note('r2')],
});
const outline = (categories) =>
  categories.map(({ name, type, items }) => [name ?? type, ...items.map(({ title }) => title)]);
const tasks = ['tasks', 'New Note', 'Quick Note', 'New Note from Clipboard', 'Search Notes'];
const argsOf = (id) => `"--data=C:\\My Notes\\\\" --open=${id}`;

/** Answers as Electron's documentation says that Windows does. */
function windowsWith({ results = [], removedItems = [] }) {
  const lists = [];
  return {
    lists,
    getJumpListSettings: () => ({ minItems: 10, removedItems: removedItems.splice(0) }),
    setJumpList(categories) {
      lists.push(outline(categories));
      const result = results.shift() ?? 'ok';
      if (result instanceof Error) throw result;
      return result;
    },
  };
}

test('the jump list has the fixed commands as tasks, and the notes in categories', () => {
  const categories = jumpList(items, launcher, { removed: [], slots: 10 });
  expect(outline(categories)).toEqual([['Pinned', 'Q&A'], ['Recently Edited', 'r1', 'r2'], tasks]);
  expect(categories[0].items[0]).toEqual({
    type: 'task',
    title: 'Q&A',
    description: 'Q&A',
    program: launcher.program,
    args: argsOf('p'),
    iconPath: launcher.program,
    iconIndex: 0,
  });
});

test('it keeps within its slots, and has no empty category', () => {
  expect(outline(jumpList(items, launcher, { removed: [], slots: 1 }))).toEqual([['Pinned', 'Q&A'], tasks]);
});

test('a title is shown as typed, and clipped so that Windows keeps it', () => {
  const titles = ['a'.repeat(300), '👨‍👩‍👧‍👦'.repeat(300), '@shell32.dll,-1', ''];
  const menu = appShortcuts({ pinned: titles.map((title, index) => note(`n${index}`, title)), recent: [] });
  const [long, families, at, blank] = jumpList(menu, launcher, { removed: [], slots: 10 })[0].items;
  expect(long.title).toBe(`${'a'.repeat(60)}…`);
  expect(families.description.length).toBeLessThanOrEqual(260);
  expect(families.description.isWellFormed()).toBe(true);
  expect([at.title, blank.title]).toEqual(['\u200b@shell32.dll,-1', 'Untitled']);
});

test('a removed item stays out, even once Windows has forgotten it', () => {
  const system = windowsWith({ removedItems: [{ args: argsOf('r1') }] });
  const { removed } = showJumpList(system, items, launcher, []);
  expect(showJumpList(system, items, launcher, removed)).toEqual({ removed: [argsOf('r1')] });
  expect(system.lists.map((list) => list[1])).toEqual(Array(2).fill(['Recently Edited', 'r2']));
});

test.each(['error', 'invalidSeparatorError', 'fileTypeRegistrationError'])(
  'after %s the tasks are set alone, and the cause is kept',
  (result) => {
    const system = windowsWith({ results: [result] });
    expect(showJumpList(system, items, launcher, []).problem).toBe(
      `Windows did not take the whole jump list (${result}).`,
    );
    expect(system.lists[1]).toEqual([tasks]);
  },
);

test.each([
  ['customCategoryAccessDeniedError', 'set not to show recent items'],
  [new Error('Argument must be null or an array'), 'Argument must be null'],
])('%s is reported', (result, problem) => {
  expect(showJumpList(windowsWith({ results: [result] }), items, launcher, []).problem).toContain(problem);
});

test('the dock’s menu has the same entries, and each sends its command', () => {
  const sent = [];
  const template = nativeTemplate(items, { platform: 'mac', send: (command) => sent.push(command) });
  expect(template.map(({ label }) => label ?? '-')).toEqual([
    ...tasks.slice(1),
    '-',
    'Pinned',
    'Q&&A',
    '-',
    'Recently Edited',
    'r1',
    'r2',
  ]);
  template[6].click();
  expect(sent).toEqual([{ id: 'note.open', argument: 'p' }]);
});

test.each([
  ['--open=a', '--open=a'],
  ['', '""'],
  ['a\\b c', '"a\\b c"'],
  ['say "hi"', '"say \\"hi\\""'],
  ['a\\" b\\\\', '"a\\\\\\" b\\\\\\\\"'],
])('on Windows, %s is written %s', (arg, written) => expect(windowsArgument(arg)).toBe(written));

test('a path stays one argument in a desktop entry', () => {
  expect(autostartEntry({ program: '/home/My Apps/gloss', args: ['--data=/a/$x "100%"\\\n'] })).toContain(
    String.raw`Exec="/home/My Apps/gloss" "--data=/a/\\$x \\"100%%\\"\\\\\n" --hidden`,
  );
});
