import { chmodSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { gloss, glossJson, importNotes, startServing } from '../../../support/cli.js';
import { writeFiles } from '../../../support/files.js';
import { temporaryFolder } from '../../../support/unit.js';

test('import, then search', () => {
  const data = temporaryFolder();
  const notes = writeFiles(temporaryFolder(), {
    'a.md': '# Kestrel\n\nIt hovers.',
    'b.md': '# Owl\n\nNo kestrel.',
    'c.bin': '',
  });
  expect(glossJson(['import', notes, '--data', data])).toEqual({
    imported: 2,
    skipped: [{ path: join(notes, 'c.bin'), reason: expect.any(String) }],
    warnings: [],
  });
  expect(glossJson(['search', 'kestrel', '--limit', '1', '--data', data])).toEqual({
    results: [{ id: expect.any(String), title: 'Kestrel', snippet: 'It hovers.' }],
  });
  expect(gloss(['search', 'owl'], { env: { ...process.env, GLOSS_DATA: data } }).stdout).toContain(
    'Owl\n  No kestrel.',
  );
});

test('define', () => {
  expect(glossJson(['define', 'geese']).entries[0]).toMatchObject({
    headword: 'goose',
    partOfSpeech: 'noun',
  });
  expect(gloss(['define', 'ice', 'cream']).stdout).toMatch(/^ice cream \(noun\)\n {2}1\. frozen dessert/);
});

test('a note cannot send commands to the terminal', () => {
  const data = temporaryFolder();
  importNotes(data, ['# Kestrel \u001b]0;owned\u0007']);
  expect(gloss(['search', 'kestrel', '--data', data]).stdout).toContain('Kestrel \ufffd]0;owned\ufffd');
});

test.each([[[]], [['import']], [['search']], [['define']], [['serve']]])('%j has help', (command) => {
  expect(gloss([...command, '--help'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--data DIR'),
  });
});

test.each([
  [['serach'], 2, '“serach” is not a command'],
  [['search'], 2, 'Say what to search for'],
  [['search', 'a', '--limit', '1.5'], 2, '--limit takes a whole number'],
  [['search', 'a', '--colour'], 2, '--colour'],
  [['serve', '--port', '70000'], 2, '--port takes a whole number'],
  [['import', 'no/such/folder'], 1, 'There is no such file or folder'],
])('%j fails with its cause', (args, status, message) => {
  expect(gloss([...args, '--data', temporaryFolder()])).toMatchObject({
    status,
    stderr: expect.stringContaining(message),
  });
});

test.runIf(process.platform !== 'win32')('a read-only notebook is refused and left untouched', () => {
  const data = temporaryFolder();
  importNotes(data, ['# Kestrel']);
  const before = readdirSync(data);
  chmodSync(join(data, 'notebook.sqlite'), 0o444);
  chmodSync(data, 0o777);
  // Permissions do not bind root, so there the command runs as another user.
  const asUser = process.getuid() === 0 ? { uid: 65_534 } : {};
  expect(gloss(['search', 'kestrel', '--data', data], asUser)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/cannot write to the notebook at .*\(permission denied\)/),
  });
  expect(readdirSync(data)).toEqual(before);
});

test.runIf(process.platform === 'linux')(
  'with no display, the app says so in a line and serves the browser',
  async () => {
    const host = await startServing(['--data', temporaryFolder()], { DISPLAY: '', WAYLAND_DISPLAY: '' });
    expect((await host.call('notes.list')).total).toBe(1);
    await host.stop();
    expect(host.stderr()).toBe('There is no display, so Gloss is starting in your browser instead.\n');
  },
);

test('search takes the search language, and names a near spelling unless told not to', () => {
  const data = temporaryFolder();
  importNotes(data, ['# Lunch\n\nthe restaurant #food', '# Dinner\n\nthe restaurant']);
  const search = (...args) => glossJson(['search', '--data', data, ...args]);
  expect(search('--', '-#food', 'restaurant').results).toMatchObject([{ title: 'Dinner' }]);
  expect(search('#food restarant')).toMatchObject({
    results: [{ title: 'Lunch' }],
    correctedQuery: '#food restaurant',
  });
  expect(search('restarant', '--exact')).toEqual({ results: [] });
});

test.each([
  ['--open=a b', '“a b” is not the id of a note.'],
  ['gloss://erase/all', 'Gloss does not know the link gloss://erase/all.'],
  ['missing.md', '“missing.md” is not a command, a link or a file.'],
  ['--new-notes', '--new-notes'],
])('%s is refused before the app starts', (arg, message) => {
  expect(gloss([arg, '--data', temporaryFolder()])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
});
