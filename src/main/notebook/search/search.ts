import type { CallParams } from '../../../shared/api';
import type { SearchHit, SearchResults } from '../../../shared/notes';
import { literalQuery, parseQuery, phrasesIn, type Query } from '../../../shared/query/parse';
import { makeSnippet, markMatches } from '../../../shared/query/snippet';
import { clip } from '../../../shared/selection/lookup-text';
import type { Database } from '../database';
import { findNote, summariesOf } from '../note-rows';
import { corrections } from './corrections';
import type { Finder } from './finder';
import { storedText } from './index-writer';
import { matchingKeys } from './matching';
import { rankedPage } from './ranking';

/** With fewer matches than this, a near spelling is tried. */
const FEW = 3;

function hitsFor(notebook: Database, finder: Finder, query: Query, keys: number[]): SearchHit[] {
  const [inTitle, inBody] = [phrasesIn(query, 'title'), phrasesIn(query, 'body')];
  return summariesOf(notebook, keys).map(([key, summary]) => {
    finder.checkWanted();
    // The index may be ahead of the summary, which waits for a pause in typing.
    const { title, body } = storedText(finder.index, key) ?? { title: summary.title, body: '' };
    const match = { title: markMatches(clip(title, 500), inTitle), snippet: makeSnippet(body, inBody) };
    return { ...summary, title: match.title.text, match };
  });
}

export function searchNotes(
  notebook: Database,
  finder: Finder,
  params: CallParams<'notes.search'>,
): SearchResults {
  const { scope, exceptNoteId, literal, exact } = params;
  const exceptKey = exceptNoteId === undefined ? undefined : findNote(notebook, exceptNoteId)?.key;
  const bounds = { scope, exceptKey };
  const find = (text: string) => {
    const query = literal ? literalQuery(text) : parseQuery(text);
    return { query, keys: matchingKeys(finder, query, bounds) };
  };
  const pageOf = ({ query, keys }: ReturnType<typeof find>) => ({
    items: hitsFor(notebook, finder, query, rankedPage(finder, query, keys, params)),
    total: keys.length,
  });

  const typed = find(params.query);
  if (exact || typed.keys.length >= FEW) return pageOf(typed);
  for (const { text, isCertain } of corrections(finder, params.query, typed.query)) {
    const corrected = find(text);
    if (corrected.keys.length <= typed.keys.length) continue;
    return isCertain && typed.keys.length === 0
      ? { ...pageOf(corrected), correctedQuery: text }
      : { ...pageOf(typed), suggestedQuery: text };
  }
  return pageOf(typed);
}
