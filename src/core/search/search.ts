import type { CallParams } from '../../shared/api/calls';
import type { SearchHit, SearchResults } from '../../shared/notes/types';
import { findMatches } from '../../shared/query/match';
import { literalQuery, parseQuery, phrasesIn, type Phrase, type Query } from '../../shared/query/parse';
import { makeSnippet, markMatches } from '../../shared/query/snippet';
import { clip } from '../../shared/text/clip';
import type { FileText } from '../notebook/attachment-texts';
import type { Database } from '../notebook/database';
import { findNote, summariesOf } from '../notebook/note-rows';
import { corrections } from './corrections';
import type { Finder } from './finder';
import { storedText } from './index-writer';
import { matchingKeys } from './matching';
import { filesOf, type NoteText } from './note-terms';
import { rankedPage } from './ranking';

/** With fewer matches than this, a near spelling is tried. */
const FEW = 3;

/** The attachment that matches the most query words that the note's own text lacks. */
function matchingFile(text: NoteText, phrases: Phrase[]): FileText | undefined {
  if (!text.files) return undefined;
  const isIn = (words: string, phrase: Phrase) => findMatches(words, [phrase], 1).length > 0;
  const lacking = phrases.filter((phrase) => !isIn(`${text.title}\n${text.body}`, phrase));
  const counted = filesOf(text).map((file) => ({
    file,
    count: lacking.filter((phrase) => isIn(file.text, phrase)).length,
  }));
  return counted.filter(({ count }) => count > 0).sort((a, b) => b.count - a.count)[0]?.file;
}

function hitsFor(notebook: Database, finder: Finder, query: Query, keys: number[]): SearchHit[] {
  const [inTitle, inBody] = [phrasesIn(query, 'title'), phrasesIn(query, 'body')];
  return summariesOf(notebook, keys).map(([key, summary]) => {
    finder.checkWanted();
    // The index may be ahead of the summary, which waits for a pause in typing.
    const text = storedText(finder.index, key) ?? { title: summary.title, labels: '', body: '', files: '' };
    const file = matchingFile(text, inBody);
    const match = {
      title: markMatches(clip(text.title, 500), inTitle),
      snippet: makeSnippet(file?.text ?? text.body, inBody),
      ...(file && { attachment: { src: file.src, name: file.name } }),
    };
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
