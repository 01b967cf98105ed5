import * as v from 'valibot';
import type { NoteSummary, SearchResults } from '../notes/types';
import { MAX_QUERY_LENGTH } from '../query/syntax';
import { servedBy, takes } from './declare';
import { count, id, nothing, page, text } from './fields';

/** Finding notes. */
export const searchApi = servedBy('search', {
  'notes.searchIds': takes(v.object({ ...page, query: text(MAX_QUERY_LENGTH) })).gives<string[]>(),
  'notes.search': takes(
    v.object({
      ...page,
      query: text(MAX_QUERY_LENGTH),
      /** Plain words, as from a selection: no syntax, and no prefix match. */
      literal: v.optional(v.boolean(), false),
      /** Tries no near spelling. */
      exact: v.optional(v.boolean(), false),
      exceptNoteId: v.optional(id),
      /** A search is abandoned once the same asker has sent one with a higher number. */
      turn: v.optional(v.object({ asker: id, number: v.pipe(count, v.maxValue(2 ** 31 - 1)) })),
    }),
  ).gives<SearchResults>(),
  'notes.titled': takes(
    v.object({
      /** Words of the title, the last perhaps unfinished. With none, the notes last edited. */
      text: text(MAX_QUERY_LENGTH),
      /** Only a title that is the whole text, apart from case and accents. */
      exact: v.optional(v.boolean(), false),
      exceptNoteId: v.optional(id),
      limit: page.limit,
    }),
  ).gives<NoteSummary[]>(),
  'notes.related': takes(v.object({ noteId: id })).gives<NoteSummary[]>(),
  /** Starts bringing the search index up to date, or building it anew. Neither is ever needed for right results. */
  'search.refresh': takes(nothing).givesNothing(),
  'search.rebuild': takes(nothing).givesNothing(),
});
