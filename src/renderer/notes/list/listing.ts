import { create } from 'zustand';
import { MAX_PAGE_SIZE } from '../../../shared/api/fields';
import { messageOf } from '../../../shared/errors';
import type { NoteSummary, Page, SearchHit, SearchResults } from '../../../shared/notes/types';
import { chainChanged } from '../../base/actions/responders';
import { call, onHostEvent, onLibraryChange } from '../../base/host/host';
import { useSettings } from '../../base/settings/settings';
import { type Library, useLibrary } from './library';
import { takeTurns } from './turns';

const PAGE_SIZE = 16;
const PAGES_KEPT = 80;

export type Row = NoteSummary | SearchHit;

/** The rows that have loaded for one scope and query. It is replaced only once the next has arrived. */
export interface Listing extends Library, Omit<SearchResults, 'items'> {
  pages: ReadonlyMap<number, Row[]>;
}

export const useListing = create<{ listing?: Listing; error?: string }>(() => ({}));

let rowsInView = { first: 0, last: 0 };
let isOutdated = true;
const nextTurn = takeTurns();
/** What the list should show, and the loading of it. */
let request: { library: Library; turn: ReturnType<typeof nextTurn>; loading?: Promise<void> } | undefined;

export function rowAt(listing: Listing, index: number): Row | undefined {
  return listing.pages.get(Math.floor(index / PAGE_SIZE))?.[index % PAGE_SIZE];
}

/** Where a note stands among the rows that have loaded. */
export function indexOfNote(listing: Listing, noteId: string | undefined): number | undefined {
  for (const [page, rows] of listing.pages) {
    const index = rows.findIndex((row) => row.id === noteId);
    if (index >= 0) return page * PAGE_SIZE + index;
  }
  return undefined;
}

export const searchScope = (scope: Library['scope']) =>
  scope.kind === 'trash' ? scope : ({ kind: 'all' } as const);

function fetchRows(
  library: Library,
  offset: number,
  limit: number,
): Promise<Omit<SearchResults, 'items'> & Page<Row>> {
  const { scope, query, exact } = library;
  if (!query.trim())
    return call('notes.list', { scope, sort: useSettings.getState().sortOrder, offset, limit });
  const turn = request?.turn;
  return call('notes.search', {
    scope: searchScope(scope),
    query,
    exact,
    turn,
    offset,
    limit,
  });
}

function pagesInView(): number[] {
  const first = Math.floor(rowsInView.first / PAGE_SIZE);
  return Array.from(
    { length: Math.floor(rowsInView.last / PAGE_SIZE) - first + 1 },
    (_, index) => first + index,
  );
}

/** Loads one batch of what the list lacks. Says whether it may lack more. */
async function loadMissing(library: Library): Promise<boolean> {
  const { listing } = useListing.getState();
  const isSameList =
    listing?.scope === library.scope && listing.query === library.query && listing.exact === library.exact;
  const kept = isSameList && !isOutdated ? [...listing.pages].slice(-PAGES_KEPT) : [];
  const wanted = (isSameList ? pagesInView() : [0]).filter(
    (page) => !kept.some(([loaded]) => loaded === page),
  );
  if (wanted.length === 0) return false;

  isOutdated = false;
  const fetched = await Promise.all(wanted.map((page) => fetchRows(library, page * PAGE_SIZE, PAGE_SIZE)));
  if (library !== request?.library) return false;
  const pages = new Map([
    ...kept,
    ...wanted.map((page, index) => [page, fetched[index]?.items ?? []] as const),
  ]);
  if (!isSameList) rowsInView = { first: 0, last: 0 };
  const { total = 0, correctedQuery, suggestedQuery } = fetched[0] ?? {};
  useListing.setState({
    listing: { ...library, total, correctedQuery, suggestedQuery, pages },
    error: undefined,
  });
  return true;
}

/** A new query goes out at once, and the host abandons the one before. Resolves when the latest has loaded. */
export function loadListing(): Promise<void> {
  const library = useLibrary.getState();
  if (request?.library !== library) {
    request = { library, turn: nextTurn() };
    isOutdated = true;
  }
  const current = request;
  current.loading ??= (async () => {
    try {
      while (await loadMissing(library));
    } catch (error) {
      isOutdated = true;
      if (current === request) useListing.setState({ error: messageOf(error) });
    }
    current.loading = undefined;
    if (current !== request) await request.loading;
  })();
  return current.loading;
}

export function setRowsInView(first: number, last: number): void {
  rowsInView = { first, last };
  void loadListing();
}

/** The row at an index of the current list, whether or not it has loaded. */
export async function fetchRow(index: number): Promise<Row | undefined> {
  await loadListing();
  const { listing } = useListing.getState();
  if (!listing || index < 0 || index >= listing.total) return undefined;
  return rowAt(listing, index) ?? (await fetchRows(listing, index, 1)).items[0];
}

/** The ids of a run of rows of the current list, whether or not they have loaded. */
export async function fetchIds(offset: number, count: number): Promise<string[]> {
  const { listing } = useListing.getState();
  if (!listing) return [];
  const loaded =
    count > PAGE_SIZE
      ? []
      : Array.from({ length: count }, (_, index) => rowAt(listing, offset + index)?.id ?? []).flat();
  if (loaded.length === count) return loaded;
  const { scope, query, correctedQuery } = listing;
  const page = { offset, limit: Math.min(count, MAX_PAGE_SIZE) };
  const ids = query.trim()
    ? await call('notes.searchIds', { ...page, scope: searchScope(scope), query: correctedQuery ?? query })
    : await call('notes.listIds', { ...page, scope, sort: useSettings.getState().sortOrder });
  return count > page.limit ? [...ids, ...(await fetchIds(offset + page.limit, count - page.limit))] : ids;
}
function reload(): void {
  isOutdated = true;
  void loadListing();
}

export function keepListCurrent(): void {
  useLibrary.subscribe(() => void loadListing());

  onLibraryChange(reload);
  useSettings.subscribe(({ sortOrder }, before) => sortOrder !== before.sortOrder && reload());
  onHostEvent('search.indexing', ({ progress }) => !progress && reload());
  useListing.subscribe(({ listing }, before) => !listing?.total !== !before.listing?.total && chainChanged());
}
