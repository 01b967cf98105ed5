import { MAX_PAGE_SIZE } from '../../shared/api';
import { messages } from '../../shared/messages';
import { searchNotes } from '../notebook/search';
import { parseArguments, UsageError, wholeNumber } from './arguments';
import { print, printJson } from './output';
import { withNotebook } from './with-notebook';

export function run(args: string[]): number {
  const { values, positionals, folder } = parseArguments(args, {
    json: { type: 'boolean' },
    limit: { type: 'string', default: '20' },
  });
  if (positionals.length === 0) throw new UsageError(messages.cli.missingQuery);
  const query = positionals.join(' ');
  const limit = wholeNumber('--limit', values.limit, 1, MAX_PAGE_SIZE);

  const { items, total } = withNotebook(folder, ({ db }) =>
    searchNotes(db, { query, limit, offset: 0, scope: { kind: 'all' }, literal: false }),
  );
  const results = items.map(({ id, title, match }) => ({ id, title, snippet: match.snippet.text }));
  if (values.json) {
    printJson({ results });
    return 0;
  }
  for (const { title, snippet } of results) print(`${title}\n  ${snippet}\n`);
  if (total === 0) print(messages.cli.noResults(query));
  if (total > results.length) print(messages.cli.moreResults(total - results.length));
  return 0;
}
