import { expect, test } from 'vitest';
import { insertStep, markdownOf, openNotebook } from '../../support/unit.js';
import { wasmPorts } from '../../support/wasm-ports.js';

/** A little of everything that the core does. Gives what a window would have seen. */
async function work(book) {
  const { call, titlesFor } = book;
  const noteId = await book.add('# Herons\n\nThey wade in shallow water. #birds/wading [[Tea]]');
  const tea = await book.add('# Tea\n\nGreen tea wants cooler water. 绿茶');
  book.addAll(Array.from({ length: 300 }, (_, index) => `# Filler ${index}\n\nwater number${index}`));
  await call('history.keep', { noteId });
  await call('note.sync', { noteId, clientId: 'a', version: 0, steps: [insertStep(1, 'Grey ')] });
  const behind = await call('note.sync', { noteId, clientId: 'b', version: 0, steps: [insertStep(1, 'x')] });
  await call('library.renameTag', { from: 'birds', to: 'fauna' });
  await call('note.update', { noteId: tea, pinned: true });
  await call('settings.update', { theme: 'dark' });
  const version = (await call('history.list', { noteId })).at(-1);
  await call('notes.list');
  book.search.complete();
  const queries = [
    'grey her',
    '"cooler water"',
    '#fauna',
    'is:pinned',
    '绿茶',
    'shalow',
    'water -filler -welcome -tea',
  ];
  const found = [];
  for (const query of queries) found.push(await titlesFor(query));
  return {
    behind,
    found,
    markdown: await markdownOf(book, noteId),
    kept: await call('history.read', { noteId, versionId: version.id }),
    backlinks: (await call('note.backlinks', { noteId: tea })).map(({ title }) => title),
    overview: await call('library.overview'),
    theme: (await call('settings.read')).theme,
    problems: book.events.filter(({ type }) => type === 'problem'),
  };
}

test('the core gives the same answers on SQLite’s WebAssembly build as on Node’s, and keeps them', async () => {
  const ports = wasmPorts();
  const book = openNotebook(undefined, ports);
  const seen = await work(book);
  expect(seen).toEqual(await work(openNotebook()));
  expect(seen.found.slice(0, 6).flat()).toEqual([
    'Grey Herons',
    'Tea',
    'Grey Herons',
    'Tea',
    'Tea',
    'Grey Herons',
  ]);
  expect(seen.problems).toEqual([]);

  book.close();
  expect(await openNotebook(undefined, ports).titlesFor('wade')).toEqual(['Grey Herons']);
});
