import { titleKey } from '../../shared/document/plain-text';
import type { Database } from '../notebook/database';
import { noteTermsOf, type NoteTerms, type NoteText } from './note-terms';
import { holderCount, PostingsUpdate } from './postings';

/** A note as it was at one change. An erased one has no content, and no flags. */
export interface IndexEntry {
  key: number;
  stamp: number;
  flags: number;
  createdAt: number;
  editedAt: number;
  content?: { text: NoteText; terms: NoteTerms };
}

/** Only words of an alphabet are offered as corrections. */
export const isSpellable = (term: string) => /^\p{L}[\p{L}\p{M}]{2,29}$/u.test(term) && term < '\u1100';

export function storedText(index: Database, key: number): NoteText | undefined {
  return index.get<NoteText>('SELECT title, labels, body, files FROM texts WHERE key = ?', key);
}

function replaceContent(index: Database, { key, content }: IndexEntry, postings: PostingsUpdate): void {
  const old = storedText(index, key);
  if (JSON.stringify(old) === JSON.stringify(content?.text)) return;
  const none = new Map<string, number>();
  postings.change(key, old ? noteTermsOf(old).weights : none, content?.terms.weights ?? none);
  if (old) {
    for (const table of ['texts', 'title_phrases', 'note_phrases'])
      index.run(`DELETE FROM ${table} WHERE rowid = ?`, key);
  }
  if (!content) return;
  const { text, terms } = content;
  index.run(
    'INSERT INTO texts VALUES (?, ?, ?, ?, ?, ?)',
    key,
    titleKey(text.title),
    text.title,
    text.labels,
    text.body,
    text.files,
  );
  index.run('INSERT INTO title_phrases (rowid, terms) VALUES (?, ?)', key, terms.titlePhrases);
  index.run('INSERT INTO note_phrases (rowid, terms) VALUES (?, ?)', key, terms.notePhrases);
}

/** Call this within a transaction. */
export function writeNotes(index: Database, notes: IndexEntry[]): void {
  const postings = new PostingsUpdate();
  // FTS5 starts a new segment whenever a row comes out of order.
  for (const note of [...notes].sort((a, b) => a.key - b.key)) {
    const { key, stamp, flags, content, createdAt, editedAt } = note;
    replaceContent(index, note, postings);
    const row = [key, stamp, flags, content?.terms.length ?? 0, createdAt, editedAt];
    index.run('INSERT OR REPLACE INTO entries VALUES (?, ?, ?, ?, ?, ?)', ...row);
  }
  const { gained, emptied } = postings.save(index);
  index.run(
    'INSERT OR IGNORE INTO words SELECT length(value), value FROM json_each(?)',
    JSON.stringify(gained.filter(isSpellable)),
  );
  for (const word of emptied.filter(isSpellable)) {
    if (holderCount(index, word) === 0)
      index.run('DELETE FROM words WHERE length = length(?) AND word = ?', word, word);
  }
}
