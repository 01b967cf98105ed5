import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { readableDocument } from '../../../src/renderer/notes/saving/readable-document';
import { blankDocument } from '../../../src/shared/document/schema';
import { SCHEMA_VERSION } from '../../../src/shared/document/versions';
import { seededRandom } from '../../support/random.js';
import { markdownOf, openNotebook } from '../../support/unit.js';
import { Network, openWindow } from '../../support/windows.js';

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => vi.useRealTimers());
});

const type = (session, text, at = 1) => session.dispatch(session.state.tr.insertText(text, at));

/** The places between words, in a note of one line. */
const gapsIn = ({ state: { doc } }) => [
  1,
  ...Array.from(doc.textContent.matchAll(/ /g), ({ index }) => index + 2),
];

test('three windows that type through outages and reordered replies end with every word, once, in one order', async () => {
  const book = openNotebook();
  for (let seed = 1; seed <= 150; seed++) {
    const random = seededRandom(seed);
    const below = (count) => Math.floor(random() * count);
    const network = new Network(book);
    const noteId = await book.add('end');
    const windows = [1, 2, 3].map(() => openWindow(network));
    const open = await network.deliverAll(Promise.all(windows.map(({ sessions }) => sessions.open(noteId))));
    const typed = ['end'];
    let isDown = false;

    for (let move = 0; move < 80; move++) {
      const [choice, who] = [random(), below(3)];
      if (choice < 0.3) {
        const gaps = gapsIn(open[who]);
        typed.push(`w${move}`);
        type(open[who], `w${move} `, gaps[below(gaps.length)]);
      } else if (choice < 0.85)
        await network.settle(below(network.inFlight.length), isDown ? 'lose' : 'arrive');
      else if (choice < 0.9) isDown = !isDown;
      else if (choice < 0.95) windows[who].sessions.catchUpAll();
      else vi.advanceTimersByTime(2_000);
    }

    await network.deliverAll();
    for (const { sessions } of windows) expect(await network.deliverAll(sessions.saveAll())).toBe(true);
    for (const { sessions } of windows) sessions.catchUpAll();
    await network.deliverAll();

    const stored = await markdownOf(book, noteId);
    expect(stored.split(' ').sort(), `seed ${seed}`).toEqual(typed.sort());
    expect(
      open.map(({ state }) => state.doc.textContent),
      `seed ${seed}`,
    ).toEqual([stored, stored, stored]);
    expect(windows.filter(({ failure, copies }) => failure || copies > 0)).toEqual([]);
  }
});

test('a failure is shown, and goes by itself when a retry gets through', async () => {
  const book = openNotebook();
  const network = new Network(book);
  const window = openWindow(network);
  const session = window.sessions.start(blankDocument());
  type(session, 'Kept');
  await network.settle(0, 'lose');
  expect(window.failure).toBe('The host is away.');

  vi.advanceTimersByTime(2_000);
  await network.deliverAll();
  expect(window.failure).toBeUndefined();
  expect(await markdownOf(book, session.noteId)).toBe('# Kept');
});

test('a host that hangs is shown as a failure', async () => {
  const window = openWindow(new Network(openNotebook()));
  window.sessions.start(blankDocument());
  expect(window.failure).toBeUndefined();
  vi.advanceTimersByTime(3_000);
  expect(window.failure).toEqual(expect.any(String));
});

test('words typed into a note that was erased meanwhile become a note of their own', async () => {
  const book = openNotebook();
  const network = new Network(book);
  const window = openWindow(network);
  const noteId = await book.add('end');
  const session = await network.deliverAll(window.sessions.open(noteId));
  await book.call('note.update', { noteId, trashed: true });
  await book.call('notes.erase', { noteIds: [noteId] });
  type(session, 'late ');
  await network.deliverAll();
  expect(await markdownOf(book, window.replacedBy)).toBe('late end');
});

test('a document from a newer host is only shown', () => {
  const doc = { type: 'doc', content: [{ type: 'hologram', content: [{ type: 'text', text: 'Later' }] }] };
  const read = readableDocument({ doc, schemaVersion: SCHEMA_VERSION + 1 });
  expect([read.doc.textContent, read.unreadable]).toEqual(['Later', expect.stringContaining('newer')]);
});
