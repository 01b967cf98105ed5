import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { asksForCommand } from '../../../../src/main/cli/command-names';
import { argumentsFor, flagFor, parseLaunch } from '../../../../src/main/cli/launch-request';
import { appShortcuts } from '../../../../src/shared/menu/app-shortcuts';
import { controlsIn } from '../../../../src/shared/menu/resolve';

const here = resolve('somewhere');
const request = (changes) => ({ files: [], isHidden: false, ...changes });

test.each([
  [['--no-sandbox', '--data', 'notes'], {}],
  [['--hidden'], { isHidden: true }],
  [['--hidden', '--new-note'], { command: { id: 'note.new' } }],
  [['--search=-milk a=b'], { command: { id: 'library.search', argument: '-milk a=b' } }],
  [['--open', 'abc'], { command: { id: 'note.open', argument: 'abc' } }],
  [['--open=a b'], { problem: '“a b” is not the id of a note.' }],
  [['a.md', '--', '--new-note'], { files: [resolve(here, 'a.md'), resolve(here, '--new-note')] }],
  [[pathToFileURL(resolve('Q&A ü.md')).href], { files: [resolve('Q&A ü.md')] }],
  [
    ['gloss://search?q=a', '--clipboard-note', 'secret.txt'],
    { command: { id: 'library.search', argument: 'a' } },
  ],
])('%j', (args, expected) => expect(parseLaunch(args, here)).toEqual(request(expected)));

test('each app shortcut has a flag that asks for just that', () => {
  const items = controlsIn(
    appShortcuts({ pinned: [{ id: 'p', title: 'P' }], recent: [{ id: 'r', title: 'R' }] }),
  );
  expect(items).toHaveLength(6);
  for (const { item } of items)
    expect(parseLaunch([flagFor(item.command)], here).command).toEqual(item.command);
});

test.each([
  { command: { id: 'note.new', argument: '-x "a" & 100%\n<b>' } },
  { command: { id: 'library.search', argument: '--data=x "a"' }, files: [resolve('-a.md')] },
  {},
])('%j reaches the next process whole', (changes) => {
  const asked = request(changes);
  expect(parseLaunch(argumentsFor(asked.command, asked.files), here)).toEqual(asked);
});

test('a command is told from a file, and nothing after -- is one', () => {
  expect(
    [['--data', 'x', 'search', 'tea'], ['--help'], ['--data', 'search'], ['--', 'export', 'x'], ['a.md']].map(
      asksForCommand,
    ),
  ).toEqual([true, true, false, false, false]);
});
