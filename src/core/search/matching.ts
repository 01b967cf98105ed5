import type { Scope } from '../../shared/notes/types';
import type { Query, QueryTerm } from '../../shared/query/parse';
import { parsePeriod } from '../../shared/query/periods';
import { type Finder, quality } from './finder';
import { type Flag, flagOf } from './note-stats';
import { termFor } from './note-terms';

export interface Bounds {
  scope: Scope;
  exceptKey?: number;
}

/** A note matches a term if its entry in `marks` has the bit in `mask` set. */
function marksFor(finder: Finder, { kind, value, phrase }: QueryTerm): [marks: Uint8Array, mask: number] {
  const { flags, createdAt, editedAt } = finder.stats;
  if (phrase)
    return [finder.occurrences(phrase).qualities, kind === 'title' ? quality.inTitle : quality.found];
  if (kind === 'tag') return [new Uint8Array(finder.weights(termFor.tag(value))), 0xff];
  if (kind === 'has' || kind === 'is') return [flags, flagOf(value as Flag)];
  const { start, end } = parsePeriod(value) ?? { start: 0, end: 0 };
  const marks = new Uint8Array(flags.length);
  (kind === 'created' ? createdAt : editedAt).forEach(
    (time, key) => (marks[key] = Number(time >= start && time < end)),
  );
  return [marks, 1];
}

/** Moves the keys that match a term to follow the first `met` keys, and returns the new count of matching keys. */
function gather(
  keys: Uint32Array,
  met: number,
  [marks, mask]: [Uint8Array, number],
  isWanted: boolean,
): number {
  let count = met;
  for (let position = met; position < keys.length; position++) {
    const key = keys[position] ?? 0;
    if ((((marks[key] ?? 0) & mask) !== 0) !== isWanted) continue;
    keys[position] = keys[count] ?? 0;
    keys[count++] = key;
  }
  return count;
}

/** Notes in the Trash are left out, unless the scope or the query is about them. */
function keysInScope(
  { stats: { flags }, scratch }: Finder,
  query: Query,
  { scope, exceptKey = -1 }: Bounds,
): Uint32Array {
  const asksOfTrash = query.flat().some(({ kind, value }) => kind === 'is' && value === 'trashed');
  const required =
    flagOf('present') |
    (scope.kind === 'trash' ? flagOf('trashed') : scope.kind === 'pinned' ? flagOf('pinned') : 0);
  const examined = required | (asksOfTrash ? 0 : flagOf('trashed'));
  const keys = scratch.take(Uint32Array, flags.length);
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
  let keys = keysInScope(finder, query, bounds);
  for (const clause of [...scopeClauses, ...query]) {
    let met = 0;
    for (const term of clause)
      if (met < keys.length) met = gather(keys, met, marksFor(finder, term), !term.negated);
    keys = keys.subarray(0, met);
  }
  return keys;
}
