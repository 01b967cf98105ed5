import { plural } from './plural';

export const common = {
  back: 'Back',
  cancel: 'Cancel',
  close: 'Close',
  dismiss: 'Dismiss',
  loading: 'Loading…',
  retry: 'Try Again',
  showMore: 'Show More',
  save: 'Save',
  copied: 'Copied.',
  percent: (value: number) => `${value}%`,
  cannotOpen: 'Gloss cannot open this notebook',
};

export const about = {
  version: (version: string) => `Version ${version}`,
  summary: 'A local-first note editor. Free software under the MIT licence.',
  wordnet: 'Definitions come from WordNet®, by Princeton University:',
};

export const library = {
  sidebar: 'Library',
  scopes: { all: 'All Notes', pinned: 'Pinned', trash: 'Trash' },
  tags: 'Tags',
  noTags: 'Select a word in a note and choose Make Chip to tag it.',
  listPane: 'Note list',
  notes: 'Notes',
  searchLabel: 'Search notes',
  searchPlaceholder: 'Search',
  clearSearch: 'Clear search',
  untitled: 'Untitled',
  noPreview: 'No more text',
  pinned: 'Pinned',
  yesterday: 'Yesterday',
  noteCount: (count: number) => plural(count, { one: '# note', other: '# notes' }),
  resultCount: (count: number) => plural(count, { one: '# result', other: '# results' }),
  loadFailed: 'The notes could not be loaded',
  deleted: (title: string) => `Moved “${title}” to the Trash.`,
  rename: {
    title: 'Rename Note',
    field: 'Title',
    confirm: 'Rename',
    blank: 'A title needs at least one character.',
  },
  newTag: {
    title: 'New Tag',
    field: 'Tag',
    confirm: 'Add',
    invalid: (most: number) => `A tag needs a letter or digit, and has at most ${most} characters.`,
  },
  copyTitle: (title: string) => `${title} copy`,
  noSuchTitle: (title: string) => `No note is called “${title}”.`,
  createIt: 'Create It',
  empty: {
    all: { title: 'No notes yet', hint: 'Choose New Note to start writing.' },
    pinned: { title: 'Nothing is pinned', hint: 'Pin a note to keep it here, and at the top of your list.' },
    trash: { title: 'The Trash is empty', hint: 'Notes that you delete wait here, so you can restore them.' },
    tag: { title: 'No notes have this tag', hint: 'Select a word in a note and choose Make Chip to tag it.' },
    search: { title: 'No results', hint: 'Check the spelling, or try fewer words.' },
  },
};

export const editor = {
  label: 'Note',
  pane: 'Editor',
  titlePlaceholder: 'Title',
  edited: (when: string) => `Edited ${when}`,
  noNote: { title: 'No note is open', hint: 'Choose one from the list, or start a new one.' },
  startWriting: 'Start Writing',
  openFailed: 'This note could not be opened',
  inTrash: 'This note is in the Trash. Restore it to edit it.',
  clipboardBlocked: 'The browser did not let Gloss use the clipboard. Use the keyboard shortcut instead.',
};

export const saving = {
  notSaved: 'Not saved',
  retrying: (reason: string) => `${reason} Your edits are kept in this window, and Gloss keeps trying.`,
  keptAsCopy: 'Your latest edits could not be merged, so they were kept in a copy of the note.',
  closeWarning: 'Some edits are not saved',
  closeDetail: 'If you close this window now, they will be lost.',
  keepOpen: 'Keep Open',
  closeAnyway: 'Close Anyway',
};

export const links = {
  refused: (url: string) => `Gloss does not open this kind of address: ${url}`,
  openFailed: (url: string, reason: string) => `${url} could not be opened: ${reason}`,
  appFor: (scheme: string) => `the app for “${scheme}” links`,
  confirmTitle: 'Open this link in another app?',
  confirmDetail: (scheme: string) =>
    `It goes to whichever app handles “${scheme}:” links. Open it only if you trust it.`,
  confirm: 'Open',
};
