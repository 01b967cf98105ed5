import type { Node } from 'prosemirror-model';
import { summarize, titleKey } from '../../shared/document/plain-text';
import { tagsIn } from '../../shared/document/tags';
import type { Database } from './database';

/** Stores what lists and the sidebar show of a note's document: its title, opening and tags. */
export function storeSummary(db: Database, key: number, doc: Node): void {
  const { title, preview } = summarize(doc);
  db.run(
    'UPDATE notes SET title = ?, title_key = ?, preview = ? WHERE key = ?',
    title,
    titleKey(title),
    preview,
    key,
  );
  db.run('DELETE FROM note_tags WHERE note_key = ?', key);
  for (const [tag, label] of tagsIn(doc)) {
    db.run('INSERT INTO note_tags (tag, note_key, label) VALUES (?, ?, ?)', tag, key, label);
  }
}
