import type { Scope } from '../../../shared/api';
import type { Query, QueryTerm } from '../../../shared/query/parse';
import { parsePeriod } from '../../../shared/query/periods';
import { flagOf, type Catalogue, type Flag } from './catalogue';
import { quality, type Finder } from './finder';
import { termFor } from './note-terms';

export interface Bounds {
  scope: Scope;
  exceptKey?: number;
  /** Throws if a newer query has made this one pointless. */
  checkWanted?: () => void;
}

function testFor(finder: Finder, { kind, value, phrase }: QueryTerm): (key: number) => boolean {
  const { flags, createdAt, editedAt } = finder.catalogue;
  if (phrase) {
    const { counts, qualities } = finder.occurrences(phrase);
    return kind === 'title'
      ? (key) => ((qualities[key] ?? 0) & quality.inTitle) !== 0
      : (key) => counts[key] !== 0;
  }
  if (kind === 'tag') {
    const weights = finder.weights(termFor.tag(value));
    return (key) => weights[key] !== 0;
  }
  if (kind === 'has' || kind === 'is') {
    const flag = flagOf(value as Flag);
    return (key) => ((flags[key] ?? 0) & flag) !== 0;
  }
  const times = kind === 'created' ? createdAt : editedAt;
  const { start, end } = parsePeriod(value) ?? { start: 0, end: 0 };
  return (key) => (times[key] ?? 0) >= start && (times[key] ?? 0) < end;
}

/** Notes in the Trash are left out, unless the scope or the query is about them. */
function keysInScope({ flags }: Catalogue, query: Query, { scope, exceptKey }: Bounds): Uint32Array {
  const asksOfTrash = query.flat().some(({ kind, value }) => kind === 'is' && value === 'trashed');
  const required =
    flagOf('present') |
    (scope.kind === 'trash' ? flagOf('trashed') : scope.kind === 'pinned' ? flagOf('pinned') : 0);
  const examined = required | (asksOfTrash ? 0 : flagOf('trashed'));
  const keys = new Uint32Array(flags.length);
  let count = 0;
  for (let key = 0; key < flags.length; key++) {
    if (((flags[key] ?? 0) & examined) === required && key !== exceptKey) keys[count++] = key;
  }
  return keys.subarray(0, count);
}

/** The keys of every note that matches, in no particular order. */
export function matchingKeys(finder: Finder, query: Query, bounds: Bounds): Uint32Array {
  if (query.length === 0) return new Uint32Array(0);
  const { scope } = bounds;
  const scopeClauses: Query =
    scope.kind === 'tag' ? [[{ kind: 'tag', value: scope.label, from: 0, to: 0, isOpen: false }]] : [];
  let keys = keysInScope(finder.catalogue, query, bounds);
  for (const clause of [...scopeClauses, ...query]) {
    // Those that meet a term move to the front, and the next term tries the rest.
    let met = 0;
    for (const term of clause) {
      if (met === keys.length) break;
      bounds.checkWanted?.();
      const [holds, wanted] = [testFor(finder, term), !term.negated];
      for (let position = met; position < keys.length; position++) {
        const key = keys[position] ?? 0;
        if (holds(key) !== wanted) continue;
        keys[position] = keys[met] ?? 0;
        keys[met++] = key;
      }
    }
    keys = keys.subarray(0, met);
  }
  return keys;
}
