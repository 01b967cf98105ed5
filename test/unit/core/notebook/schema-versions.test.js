import { expect, test, vi } from 'vitest';
import { SCHEMA_VERSION } from '../../../../src/shared/document/versions';
import { insertStep, markdownOf, openNotebook } from '../../../support/unit.js';

// One more version, which renames a mark and an attribute, and turns "(c)" into a sign.
vi.mock('../../../../src/shared/document/migrations', async (original) => ({
  documentMigrations: [
    ...(await original()).documentMigrations,
    {
      rename(item) {
        if (item.type === 'bold') return { type: 'strong' };
        return item.attrs?.rank ? { ...item, attrs: { level: item.attrs.rank } } : item;
      },
      renameStep: (step) => (step.attr === 'rank' ? { ...step, attr: 'level' } : step),
      rewrite(transform) {
        transform.doc.descendants((node, position) => {
          const at = position + (node.text?.indexOf('(c)') ?? -1);
          if (at >= position) transform.replaceWith(at, at + 3, node.type.schema.text('©', node.marks));
        });
      },
    },
  ],
}));

const OLD = SCHEMA_VERSION - 1;
const heading = (attrs, text) => ({
  type: 'doc',
  content: [{ type: 'heading', attrs, content: [{ type: 'text', text }] }],
});
const oldSteps = [
  { stepType: 'addMark', mark: { type: 'bold' }, from: 1, to: 4 },
  { stepType: 'attr', pos: 0, attr: 'rank', value: 3 },
];

/** A notebook whose one note was stored in another version of the schema. */
async function storedIn(schemaVersion, doc, steps = []) {
  const book = openNotebook();
  const noteId = await book.add('placeholder');
  const { db, ports } = book.notebook;
  const key = db.number('SELECT key FROM notes WHERE id = ?', noteId);
  const json = JSON.stringify(doc);
  db.run('UPDATE documents SET doc = ?, schema_version = ? WHERE note_key = ?', json, schemaVersion, key);
  db.run('UPDATE notes SET version = ? WHERE key = ?', steps.length, key);
  for (const [index, step] of steps.entries())
    db.run(
      'INSERT INTO steps (note_key, version, client_id, step, schema_version) VALUES (?, ?, ?, ?, ?)',
      key,
      index + 1,
      'old',
      JSON.stringify(step),
      schemaVersion,
    );
  const { lastInsertRowid: versionId } = db.run(
    'INSERT INTO versions (note_key, edited_at, kept_at, precedes_loss, doc, schema_version) VALUES (?, 0, ?, 0, ?, ?)',
    key,
    Date.now(),
    ports.compression.compress(json),
    schemaVersion,
  );
  book.close();
  return { book: openNotebook(book.folder), noteId, versionId };
}

test('an older document is migrated with its uncompacted steps, and so is its history', async () => {
  const { book, noteId, versionId } = await storedIn(OLD, heading({ rank: 2 }, 'Tea (c) 1900'), oldSteps);
  expect(await markdownOf(book, noteId)).toBe('### **Tea** © 1900');
  expect(await book.call('history.read', { noteId, versionId })).toMatchObject(
    heading({ level: 2 }, 'Tea © 1900'),
  );
  const { remote } = await book.call('note.sync', { noteId, clientId: 'new', version: 0, steps: [] });
  expect(remote).toMatchObject([{ mark: { type: 'strong' } }, { attr: 'level' }, { from: 5, to: 8 }]);
});

test('a program that names no version is taken to speak the first', async () => {
  const book = openNotebook();
  const noteId = 'sent';
  await book.call('note.create', { noteId, doc: heading({ rank: 2 }, 'Tea (c)') });
  const steps = [...oldSteps, insertStep(8, ' 1900')];
  expect(await book.call('note.sync', { noteId, clientId: 'old', version: 0, steps })).toMatchObject({
    confirmed: 3,
  });
  expect(await markdownOf(book, noteId)).toBe('### **Tea** © 1900');
});

test.each([
  ['a newer version', SCHEMA_VERSION + 1, heading({ level: 1 }, 'Later')],
  ['an unknown attribute', SCHEMA_VERSION, heading({ level: 1, colour: 'red' }, 'Later')],
  [
    'an unknown node',
    SCHEMA_VERSION + 1,
    { type: 'doc', content: [{ type: 'hologram', content: [{ type: 'text', text: 'Later' }] }] },
  ],
])('a stored note with %s is shown, and never written over', async (_name, schemaVersion, doc) => {
  const { book, noteId } = await storedIn(schemaVersion, doc);
  expect((await book.call('note.read', { noteId })).unreadable).toContain('newer Gloss');
  expect(await markdownOf(book, noteId)).toContain('Later');
  await expect(
    book.call('note.sync', { noteId, clientId: 'a', version: 0, steps: [insertStep(1, 'x')] }),
  ).rejects.toMatchObject({ code: 'unreadable' });
  expect(book.notebook.db.number('SELECT count(*) FROM documents WHERE doc = ?', JSON.stringify(doc))).toBe(
    1,
  );
});

test('content for a newer schema is refused, and an attribute that cannot be kept is named', async () => {
  const { call } = openNotebook();
  const doc = heading({ level: 1, colour: 'red' }, 'Sent');
  await expect(call('note.create', { noteId: 'a', doc, schemaVersion: SCHEMA_VERSION + 1 })).rejects.toThrow(
    'document schema',
  );
  expect((await call('note.create', { noteId: 'b', doc })).warnings).toEqual([
    expect.stringContaining('heading.colour'),
  ]);
});

test('a step that sets an attribute which its node lacks is named', async () => {
  const book = openNotebook();
  const noteId = await book.add('# Plain');
  const steps = [
    { stepType: 'attr', pos: 0, attr: 'checked', value: true },
    { stepType: 'attr', pos: 0, attr: 'level', value: 2 },
    { stepType: 'docAttr', attr: 'colour', value: 'red' },
  ];
  expect((await book.call('note.sync', { noteId, clientId: 'a', version: 0, steps })).warnings).toEqual([
    expect.stringContaining('heading.checked, doc.colour'),
  ]);
});

test('a newer step is never handed to a window, and is left for the newer Gloss to compact', async () => {
  const { book, noteId } = await storedIn(SCHEMA_VERSION + 1, heading({ level: 1 }, 'Later'), [
    insertStep(1, 'x'),
  ]);
  await expect(
    book.call('note.sync', { noteId, clientId: 'a', version: 0, steps: [] }),
  ).rejects.toMatchObject({
    code: 'unreadable',
  });
  expect(book.notebook.edits.uncompacted()).toEqual([]);
});

test('a document that a newer Gloss writes out while it is open here is not written over', async () => {
  const book = openNotebook();
  const noteId = await book.add('# Open');
  await book.call('note.read', { noteId });
  const { db } = book.notebook;
  const newer = JSON.stringify(heading({ level: 1, colour: 'red' }, 'Open'));
  db.run('UPDATE documents SET doc = ?, schema_version = ?', newer, SCHEMA_VERSION + 1);
  await Promise.allSettled([book.call('notes.tag', { noteIds: [noteId], label: 'x', isWanted: true })]);
  expect(db.number('SELECT count(*) FROM documents WHERE doc <> ?', newer)).toBe(0);
  expect((await book.call('note.read', { noteId })).unreadable).toContain('newer Gloss');
});
