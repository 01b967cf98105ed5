import { plural } from './plural';

export const importing = {
  button: 'Import',
  fileKinds: 'Notes and exports',
  allFiles: 'All files',
  title: 'Importing notes',
  sending: 'Reading the files',
  soFar: (count: number) => plural(count, { one: '# note so far', other: '# notes so far' }),
  dropHere: 'Drop to import',
  imported: (count: number) => plural(count, { one: 'Imported # note', other: 'Imported # notes' }),
  nothing: 'No notes were imported',
  cancelled: 'The import was cancelled. Import the same files again to go on from here.',
  quitQuestion: 'Quit while notes are being imported?',
  quitDetail: 'The notes that have come in so far stay. Import the same files again to get the rest.',
  keepImporting: 'Keep Importing',
  failed: (reason: string) => `The import stopped short. ${reason}`,
  unchanged: (count: number) =>
    plural(count, {
      one: '# note is already in the notebook, and is not added again.',
      other: '# notes are already in the notebook, and are not added again.',
    }),
  alreadyHere: 'It was exported from a note that is still in this notebook, unchanged.',
  guessedNames: (encoding: string) =>
    `The archive does not say how its names are encoded, and they were read as ${encoding}. If titles look wrong, undo the import, unpack the archive, and import the folder.`,
  skipped: (count: number) => plural(count, { one: '# file was skipped', other: '# files were skipped' }),
  warnings: (count: number) => plural(count, { one: '# thing to check', other: '# things to check' }),
  more: (count: number) => plural(count, { other: 'And # more.' }),
  showReport: 'Show Report',
  undo: 'Undo Import',
  undoQuestion: (notes: string) => `Undo the last import, of ${notes}?`,
  undoDetail:
    'Its notes are removed for good, apart from any that you have edited since. The original files are not touched.',
};

export const mirror = {
  heading: 'Mirror folder',
  hint: 'Gloss keeps a Markdown copy of every note there, for your system’s search to find. Edits to the copies do not come back.',
  inBrowser: 'To choose one, run “gloss export DIR --mirror”.',
  choose: 'Choose Folder…',
  chooseButton: 'Mirror Here',
  stop: 'Stop Mirroring',
  updating: 'Updating…',
  upToDate: 'Up to date.',
};

export const fileText = {
  label: 'Text in the file',
  reading: 'Reading the file…',
  failed: 'The text could not be loaded',
  foundIn: (name: string) => `In ${name}`,
  foundInPicture: 'In a picture',
  states: {
    none: { title: 'No text was found', hint: 'For a language other than English, add it in Settings.' },
    damaged: { title: 'This file is damaged', hint: 'Its text cannot be read. Attach another copy of it.' },
    encrypted: {
      title: 'This file is protected by a password',
      hint: 'Attach a copy without one to search its text.',
    },
    'too-large': {
      title: 'This file is too large to read',
      hint: 'Attach a smaller copy to search its text.',
    },
  },
  languages: 'Text in pictures',
  languagesHint:
    'Gloss reads English by itself. For another language, add its Tesseract file, such as deu.traineddata.',
  addLanguage: 'Add Language…',
};
