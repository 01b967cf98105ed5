import type { CallParams } from '../../shared/api';
import type { Page, SearchHit } from '../../shared/notes';
import { literalQuery, parseQuery, type Query } from '../../shared/query/parse';
import { makeSnippet, markMatches } from '../../shared/query/snippet';
import type { Database } from './database';
import { noteColumns, scopeCondition, toSummary, type NoteRow } from './note-rows';

const TITLE_WEIGHT = 10;

/** Every term is quoted, and the tokenizer lets no quotation mark into one, so nothing typed is ever FTS5 syntax. */
function matchExpression(query: Query): string {
  return query.map(({ terms, prefix }) => `"${terms.join(' ')}"${prefix ? '*' : ''}`).join(' AND ');
}

function toHit(db: Database, note: NoteRow, query: Query): SearchHit {
  const body =
    db.get<{ body: string }>('SELECT body FROM note_text WHERE note_key = ?', note.key)?.body ?? '';
  return {
    ...toSummary(note),
    match: { title: markMatches(note.title, query), snippet: makeSnippet(body, query) },
  };
}

export function searchNotes(db: Database, params: CallParams<'notes.search'>): Page<SearchHit> {
  const query = params.literal ? literalQuery(params.query) : parseQuery(params.query);
  if (query.length === 0) return { items: [], total: 0 };

  const scope = scopeCondition(params.scope);
  // CROSS JOIN keeps the index as the outer loop. The other way round, it is searched again for every note.
  const matching = `note_terms CROSS JOIN notes ON key = note_terms.rowid
    WHERE note_terms MATCH ? AND id IS NOT ? AND ${scope.sql}`;
  const values = [matchExpression(query), params.exceptNoteId ?? null, ...scope.values];
  return db.read(() => ({
    items: db
      .all<NoteRow>(
        `SELECT ${noteColumns} FROM ${matching}
         ORDER BY bm25(note_terms, ${TITLE_WEIGHT}, 1), edited_at DESC, key LIMIT ? OFFSET ?`,
        ...values,
        params.limit,
        params.offset,
      )
      .map((note) => toHit(db, note, query)),
    total: db.number(`SELECT count(*) FROM ${matching}`, ...values),
  }));
}
