import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { serve } from './cli.js';

const NOTE_ID = 'typed';

const wordAt = (version) => `w${version} `;
const textUpTo = (version) => Array.from({ length: version }, (_, index) => wordAt(index)).join('');

/** Checks the notebook as the last process left it, and gives the version of its note. */
async function check(host, folder, acknowledged) {
  const { doc, version } = await host.call('note.read', { noteId: NOTE_ID });
  if (version < acknowledged)
    throw new Error(`${acknowledged} edits were acknowledged, and ${version} are stored.`);
  if ((doc.content[0].content?.[0].text ?? '') !== textUpTo(version))
    throw new Error(`Version ${version} is garbled.`);
  const db = new Sqlite(join(folder, 'notebook.sqlite'), { readonly: true });
  const verdict = db.pragma('integrity_check', { simple: true });
  db.close();
  if (verdict !== 'ok') throw new Error(verdict);
  const query = wordAt(version - 1);
  if (version > 0 && (await host.call('notes.search', { query, exact: true })).total !== 1)
    throw new Error(`${query}is not found.`);
  return version;
}

/** Types, with the odd search and compaction, until the host stops answering. Gives the last version that it acknowledged. */
async function typeUntilKilled(host, start, random, isKilled) {
  let [version, end] = [start, textUpTo(start).length + 1];
  try {
    for (;;) {
      const step = {
        stepType: 'replace',
        from: end,
        to: end,
        slice: { content: [{ type: 'text', text: wordAt(version) }] },
      };
      await host.call('note.sync', { noteId: NOTE_ID, clientId: 'typist', version, steps: [step] });
      end += wordAt(version++).length;
      if (random() < 0.2) await host.call('note.summary', { noteId: NOTE_ID });
      if (random() < 0.1) await host.call('notes.search', { query: 'w' });
    }
  } catch (error) {
    if (!isKilled()) throw error;
    return version;
  }
}

/** Kills a host at random moments while it is typed into, and throws unless the notebook is whole each time. */
export async function killWhileTyping(folder, kills, random) {
  let acknowledged = 0;
  for (let round = 0; round <= kills; round++) {
    const host = await serve(folder);
    try {
      await host.call('note.create', {
        noteId: NOTE_ID,
        doc: { type: 'doc', content: [{ type: 'paragraph' }] },
      });
      const version = await check(host, folder, acknowledged);
      if (round === kills) break;
      let isKilled = false;
      const killing = pause(5 + 120 * random()).then(() => {
        isKilled = true;
        return host.stop('SIGKILL');
      });
      [acknowledged] = await Promise.all([typeUntilKilled(host, version, random, () => isKilled), killing]);
    } finally {
      await host.stop('SIGKILL');
    }
  }
  return acknowledged;
}
