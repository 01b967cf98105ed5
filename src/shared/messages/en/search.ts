import { formatNumber } from '../../locale/formats';

const has = {
  link: 'Has a link',
  image: 'Has a picture',
  attachment: 'Has an attachment',
  task: 'Has an open task',
};

const lacks = {
  link: 'No link',
  image: 'No picture',
  attachment: 'No attachment',
  task: 'No open task',
};

export const search = {
  tokens: {
    title: (words: string) => `Title: ${words}`,
    phrase: (words: string) => `“${words}”`,
    created: (when: string) => `Created ${when}`,
    edited: (when: string) => `Edited ${when}`,
    has,
    lacks,
    is: { pinned: 'Pinned', trashed: 'In the Trash' },
    not: 'Not',
    or: 'or',
  },
  /** By what is typed for each, which is English in every language. */
  periods: {
    today: 'today',
    yesterday: 'yesterday',
    'this week': 'this week',
    'last week': 'last week',
    'past 7 days': 'in the past 7 days',
    'this month': 'this month',
    'last month': 'last month',
    'past 30 days': 'in the past 30 days',
    'this year': 'this year',
    'last year': 'last year',
  } as Record<string, string | undefined>,
  tokenActions: 'Token actions',
  searchAs: 'Search As',
  kinds: { tag: 'Tag', title: 'Title', phrase: 'Phrase', created: 'Date Created', edited: 'Date Edited' },
  refinements: 'Narrow the search',
  recent: 'Recent',
  saved: 'Saved Searches',
  savedActions: 'Saved search actions',
  saveDialog: { title: 'Save Search', field: 'Name', confirm: 'Save' },
  renameDialog: { title: 'Rename Saved Search', field: 'Name', confirm: 'Rename' },
  blankName: 'A saved search needs a name.',
  tooManySaved: (most: number) => `The sidebar holds at most ${most} saved searches. Remove one first.`,
  removed: (name: string) => `Removed “${name}”.`,
  showingResultsFor: 'Showing results for',
  searchInsteadFor: 'Search instead for',
  didYouMean: 'Did you mean',
  indexing: ({ done, total }: { done: number; total: number }) =>
    `Indexing notes: ${formatNumber(done)} of ${formatNumber(total)}`,
  incomplete: 'Searches may miss some notes until this is done.',
  rebuilding: 'Rebuilding the search index.',
  damaged: (reason: string) =>
    `The search index was damaged (${reason}), and is being rebuilt. No note is affected.`,
  behind: (reason: string) =>
    `Searches may miss recent edits, since the index could not be updated. ${reason}`,
};
