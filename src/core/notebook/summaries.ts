import type { Node } from 'prosemirror-model';
import { summarize, titleKey } from '../../shared/document/plain-text';
import { byTitle, referencesIn } from '../../shared/document/references';
import { tagsIn, withOuterTags } from '../../shared/document/tags';
import type { Database } from './database';

/** Old titles are kept, so that a link by title still finds the note after it is renamed. */
function rememberTitle(db: Database, key: number, newTitle: string): void {
  const old = db.get<{ title: string }>('SELECT title FROM notes WHERE key = ?', key)?.title;
  if (!old || byTitle(old) === byTitle(newTitle)) return;
  db.run(
    'INSERT OR REPLACE INTO former_titles SELECT target, ? FROM note_links WHERE target = ? LIMIT 1',
    key,
    byTitle(old),
  );
}

/** Stores what is read of a note without opening it: its title, opening, tags, links and files. */
export function storeSummary(db: Database, key: number, doc: Node): void {
  const { title, preview } = summarize(doc);
  rememberTitle(db, key, title);
  db.run(
    'UPDATE notes SET title = ?, title_key = ?, preview = ? WHERE key = ?',
    title,
    titleKey(title),
    preview,
    key,
  );

  const tags = tagsIn(doc);
  db.run('DELETE FROM note_tags WHERE note_key = ?', key);
  for (const [tag, label] of withOuterTags(tags))
    db.run('INSERT OR IGNORE INTO note_tags VALUES (?, ?, ?, ?)', tag, key, label, Number(tags.has(tag)));

  const { links, hashes } = referencesIn(doc);
  db.run('DELETE FROM note_links WHERE note_key = ?', key);
  for (const target of links) db.run('INSERT OR IGNORE INTO note_links VALUES (?, ?)', target, key);
  for (const hash of hashes) db.run('INSERT OR IGNORE INTO note_files VALUES (?, ?)', hash, key);
}
