import { create } from 'zustand';
import type { Scope } from '../../shared/api';
import { messageOf } from '../../shared/errors';
import type { NoteSummary, Page, SearchHit } from '../../shared/notes';
import { call, onLibraryChange } from '../host/host';
import { useLibrary } from './store';

const PAGE_SIZE = 30;
const PAGES_KEPT = 40;

export type Row = NoteSummary | SearchHit;

/** The rows that have loaded for one scope and query. It is replaced only once the next has arrived. */
export interface Listing {
  scope: Scope;
  query: string;
  total: number;
  pages: ReadonlyMap<number, Row[]>;
}

export const useListing = create<{ listing?: Listing; error?: string }>(() => ({}));

let rowsInView = { first: 0, last: 0 };
let isOutdated = true;
let loading: Promise<void> | undefined;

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

function fetchRows(scope: Scope, query: string, offset: number, limit: number): Promise<Page<Row>> {
  if (!query.trim()) return call('notes.list', { scope, offset, limit });
  return call('notes.search', {
    scope: scope.kind === 'trash' ? scope : { kind: 'all' },
    query,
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

/** Loads one batch of what the list lacks. Says whether it lacked anything. */
async function loadMissing(): Promise<boolean> {
  const { scope, query } = useLibrary.getState();
  const { listing } = useListing.getState();
  const isSameList = listing?.scope === scope && listing.query === query;
  const kept = isSameList && !isOutdated ? [...listing.pages].slice(-PAGES_KEPT) : [];
  const wanted = (isSameList ? pagesInView() : [0]).filter(
    (page) => !kept.some(([loaded]) => loaded === page),
  );
  if (wanted.length === 0) return false;

  isOutdated = false;
  const fetched = await Promise.all(
    wanted.map((page) => fetchRows(scope, query, page * PAGE_SIZE, PAGE_SIZE)),
  );
  const pages = new Map([
    ...kept,
    ...wanted.map((page, index) => [page, fetched[index]?.items ?? []] as const),
  ]);
  if (!isSameList) rowsInView = { first: 0, last: 0 };
  useListing.setState({ listing: { scope, query, total: fetched[0]?.total ?? 0, pages }, error: undefined });
  return true;
}

/** One request at a time, always for the latest query, so fast typing never builds a queue. */
export function loadListing(): Promise<void> {
  loading ??= (async () => {
    try {
      while (await loadMissing());
    } catch (error) {
      isOutdated = true;
      useListing.setState({ error: messageOf(error) });
    } finally {
      loading = undefined;
    }
  })();
  return loading;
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
  return rowAt(listing, index) ?? (await fetchRows(listing.scope, listing.query, index, 1)).items[0];
}

useLibrary.subscribe(() => void loadListing());
onLibraryChange(() => {
  isOutdated = true;
  void loadListing();
});
