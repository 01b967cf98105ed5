import type { PartOfSpeech } from '../../dictionary';
import { plural } from './plural';

export const common = {
  back: 'Back',
  cancel: 'Cancel',
  close: 'Close',
  dismiss: 'Dismiss',
  loading: 'Loading…',
  retry: 'Try Again',
  showMore: 'Show More',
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

export const selection = {
  bar: 'Selection actions',
};

export const links = {
  refused: (url: string) => `Gloss does not open this kind of address: ${url}`,
  openFailed: (url: string, reason: string) => `${url} could not be opened: ${reason}`,
  confirmTitle: 'Open this link in another app?',
  confirmDetail: (scheme: string) =>
    `It goes to whichever app handles “${scheme}:” links. Open it only if you trust it.`,
  confirm: 'Open',
};

export const results = {
  label: 'Search results',
  count: (count: number) => plural(count, { one: '# other note', other: '# other notes' }),
  empty: { title: 'No other notes match', hint: 'Try selecting fewer words, or write a note about it.' },
  failed: 'The search did not finish',
};

const partsOfSpeech: Record<PartOfSpeech, string> = {
  noun: 'noun',
  verb: 'verb',
  adjective: 'adjective',
  adverb: 'adverb',
};

export const definition = {
  label: 'Definition',
  partsOfSpeech,
  synonyms: 'Synonyms',
  example: (text: string) => `“${text}”`,
  moreSenses: (count: number) => plural(count, { one: '# more meaning', other: '# more meanings' }),
  empty: { title: 'No definition found', hint: 'Check the spelling, or select a single English word.' },
  failed: 'The dictionary could not be read',
  source: 'WordNet 3.1, Princeton University',
};
