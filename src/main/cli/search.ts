import { searchCalls } from '../../core/search/calls';
import { noteLink } from '../../shared/actions/links';
import { MAX_PAGE_SIZE } from '../../shared/api/fields';
import { messages } from '../../shared/messages';
import { MAX_QUERY_LENGTH } from '../../shared/query/syntax';
import { print, printJson } from '../platform/terminal';
import { parseArguments, UsageError, wholeNumber } from './arguments';
import { readPendingFiles, warnIfNew, withNotebook } from './with-notebook';

export async function run(args: string[]): Promise<number> {
  const { values, positionals, folder } = parseArguments(args, {
    json: { type: 'boolean' },
    exact: { type: 'boolean', default: false },
    'read-files': { type: 'boolean' },
    limit: { type: 'string', default: '20' },
  });
  if (positionals.length === 0) throw new UsageError(messages.cli.missingQuery);
  const query = positionals.join(' ').slice(0, MAX_QUERY_LENGTH);
  const limit = wholeNumber('--limit', values.limit, 1, MAX_PAGE_SIZE);

  if (!values.json) warnIfNew(folder);
  const { items, total, correctedQuery, suggestedQuery } = await withNotebook(
    folder,
    async (notebook, search) => {
      if (values['read-files']) await readPendingFiles(notebook);
      const params = {
        query,
        limit,
        offset: 0,
        scope: { kind: 'all' },
        literal: false,
        exact: values.exact,
      } as const;
      // The search itself may be what finds the index damaged.
      for (;;) {
        search.complete();
        const found = searchCalls(search)['notes.search'](params);
        if (!found.indexing) return found;
      }
    },
  );
  const results = items.map(({ id, title, match }) => ({
    id,
    title,
    snippet: match.snippet.text,
    attachment: match.attachment,
  }));
  if (values.json) {
    printJson({ results, correctedQuery });
    return 0;
  }
  if (correctedQuery) print(`${messages.search.showingResultsFor} “${correctedQuery}”.`, '');
  for (const { id, title, snippet, attachment } of results) {
    const found = attachment ? messages.cli.foundInFile(attachment.name, snippet) : snippet;
    print(title || messages.library.untitled, ...(found ? [`  ${found}`] : []), `  ${noteLink(id)}`, '');
  }
  if (total === 0) print(messages.cli.noResults(query));
  if (total > results.length) print(messages.cli.moreResults(total - results.length));
  if (suggestedQuery) print(messages.cli.didYouMean([suggestedQuery]));
  return 0;
}
