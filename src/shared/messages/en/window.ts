import { formatNumber } from '../../locale/formats';
import { plural } from './plural';

export const common = {
  back: 'Back',
  cancel: 'Cancel',
  close: 'Close',
  done: 'Done',
  dismiss: 'Dismiss',
  loading: 'Loading…',
  retry: 'Try Again',
  showMore: 'Show More',
  save: 'Save',
  copied: 'Copied.',
  percent: (value: number) => formatNumber(value / 100, { style: 'percent' }),
  cannotDraw: 'This could not be shown',
  partlyLoaded: 'Gloss could not load its menus and lists. You can still write in this note.',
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
  deletedMany: (count: number) =>
    plural(count, { one: 'Moved # note to the Trash.', other: 'Moved # notes to the Trash.' }),
  restoredMany: (count: number) => plural(count, { one: 'Restored # note.', other: 'Restored # notes.' }),
  eraseQuestion: (count: number) =>
    plural(count, { one: 'Delete # note for good?', other: 'Delete # notes for good?' }),
  erased: 'Deleted for good.',
  chosenCount: (count: number) => `${formatNumber(count)} selected`,
  chosenHint: 'The buttons under the list act on what is selected.',
  chosenActions: 'Actions for the selected notes',
  working: 'Working…',
  quickOpen: { label: 'Quick Open', field: 'Open a note by its title', empty: 'There is no other note yet.' },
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

export const tags = {
  actions: 'Tag actions',
  rename: { title: 'Rename Tag', field: 'Name, with / to nest it', confirm: 'Rename' },
  mergeInto: (label: string) => ({
    label: 'Merge Tag',
    field: `Merge #${label} into`,
    empty: 'No other tag starts so.',
  }),
  mergeQuestion: (from: string, to: string, count: number) => ({
    title: `Merge #${from} into #${to}?`,
    detail: plural(count, { one: 'This changes # note.', other: 'This changes # notes.' }),
    confirm: 'Merge',
  }),
  removeQuestion: (label: string, count: number) => ({
    title: `Remove #${label} and the tags in it?`,
    detail: plural(count, {
      one: 'This changes # note. Within a sentence, the tag stays as a plain word.',
      other: 'This changes # notes. Within a sentence, the tag stays as a plain word.',
    }),
    confirm: 'Remove',
  }),
  collapsed: 'collapsed',
};

export const find = {
  bar: 'Find and replace',
  field: 'Find in note',
  replacement: 'Replace with',
  matchCase: 'Match Case',
  showReplace: 'Show Replace',
  position: (current: number, count: number, hasMore: boolean) =>
    count === 0 ? 'No matches' : `${formatNumber(current)} of ${formatNumber(count)}${hasMore ? '+' : ''}`,
  replaced: (count: number) => plural(count, { one: 'Replaced # match.', other: 'Replaced # matches.' }),
};

export const outline = {
  title: 'Outline',
  noHeadings: 'Start a line with # to make it a heading.',
  backlinks: 'Backlinks',
  noBacklinks: 'No note links here yet. Type [[ in one to make a link.',
  words: 'Words',
  characters: 'Characters',
  readingTime: 'Reading time',
  minutes: (count: number) => `${formatNumber(count)} min`,
  created: 'Created',
  edited: 'Edited',
};

export const editor = {
  wordCount: (count: number) => plural(count, { one: '# word', other: '# words' }),
  unreadable: (reason: string) =>
    `Gloss cannot read this note (${reason}). These are its words, and it is kept as it is. Duplicate it to go on writing.`,
  link: {
    title: 'Link',
    field: 'Address',
    confirm: 'Save',
    invalid: 'This is no address that Gloss can open. Try one like example.org.',
  },
  codeLanguage: 'Language of the code',
  /** By their names in Markdown. Any other that highlight.js commonly knows can be typed after the backticks. */
  languages: {
    '': 'Plain Text',
    bash: 'Shell',
    c: 'C',
    cpp: 'C++',
    csharp: 'C#',
    css: 'CSS',
    diff: 'Diff',
    go: 'Go',
    html: 'HTML',
    java: 'Java',
    javascript: 'JavaScript',
    json: 'JSON',
    kotlin: 'Kotlin',
    markdown: 'Markdown',
    php: 'PHP',
    python: 'Python',
    ruby: 'Ruby',
    rust: 'Rust',
    sql: 'SQL',
    swift: 'Swift',
    typescript: 'TypeScript',
    yaml: 'YAML',
  } as Record<string, string>,
  label: 'Note',
  pane: 'Editor',
  taskDone: 'Done:',
  taskOpen: 'To do:',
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
  keptAsCopy:
    'This window’s text could not be merged with the notebook’s, so it was kept as a copy of the note.',
  slow: 'The notebook is not answering.',
  keepsCrashing: (reason: string) =>
    `This window keeps stopping (${reason}). Your notes are saved. Close it, and open Gloss again.`,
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
