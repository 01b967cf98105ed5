import { formatNumber } from '../../locale/formats';
import { plural } from './plural';

export const transfer = {
  notFound: 'There is no such file or folder.',
  notPermitted: 'Gloss is not permitted to read it.',
  unreadable: (reason: string) => `It could not be read (${reason}).`,
  notMarkdown: 'It is not in a format that Gloss imports, and no imported note uses it.',
  notAFile: 'It is not a regular file.',
  symbolicLink: 'It is a symbolic link, which could lead out of the folder.',
  binary: 'It holds binary data, not text.',
  tooLarge: (megabytes: number) => `It is larger than ${megabytes} MB.`,
  alreadyImported: 'It was imported before, and has not changed.',
  damagedArchive: (reason: string) => `The zip archive is damaged, or is not one (${reason}).`,
  wrongChecksum: 'It is damaged: its content does not match the archive’s checksum.',
  encryptedEntry: 'It is protected by a password. Unpack the archive, and import the folder.',
  outsideArchive: 'Its path leads out of the archive.',
  repeatedEntry: 'The archive has another file with the same path, which was read instead.',
  tooManyFiles: (most: number) =>
    `The archive holds more than ${formatNumber(most)} files. Unpack it, and import the folder.`,
  unpacksTooLarge: (gigabytes: number) =>
    `The archive unpacks to more than ${gigabytes} GB. Unpack it, and import the folder.`,
  unpacksTooFar: (ratio: number) =>
    `The archive unpacks to more than ${ratio} times its size, which no archive of notes does.`,
  nestedTooDeep: 'It is an archive within an archive within an archive. Unpack the outer one first.',
  notEnex: 'It is not an Evernote export.',
  enexCutShort:
    'The file ends too soon. Only the notes before that point were read, so export it from Evernote again.',
  badKeepNote: (reason: string) => `It is not a whole Google Keep note (${reason}).`,
  encryptedNote: 'The note is encrypted. Remove its lock in Bear, and make the backup again.',

  about: (path: string, warning: string) => `${path}: ${warning}`,
  noteInFile: (path: string, position: number, title: string) => `${path}, note ${position} (“${title}”)`,
  guessedEncoding: (encoding: string) =>
    encoding === 'utf-8'
      ? 'It was read as UTF-8, but has a few bytes that are not. Those show as “\ufffd”.'
      : `It is not UTF-8, and was read as ${encoding}. Check its accented letters.`,
  unknownCharacters: 'Some of its characters could not be read, and show as “\ufffd”.',
  changedSinceImport: 'It has changed since it was imported, so it was added as another note.',
  badFrontMatter: (reason: string) => `Its front matter is not valid YAML (${reason}), and was kept as text.`,
  badDate: (date: string) =>
    `Its date “${date}” is not a valid date with the year first, so it was not used.`,
  badBundleInfo: (reason: string) =>
    `Its info.json cannot be read (${reason}), so any dates there were not used.`,
  fileNotFound: (address: string) =>
    `The file “${address}” is not among the chosen files. The note keeps its path.`,
  linkNotFound: (address: string) => `It links to “${address}”, which is not among the chosen files.`,
  fileNotCopied: (name: string, reason: string) => `The file “${name}” was not copied. ${reason}`,
  emptyAttachment: (name: string) => `Its attachment “${name}” is empty, and was left out.`,
  resourceMissing: 'It shows an attachment that the export does not hold.',
  encryptedPart:
    'Part of it is encrypted, and was kept as it is. Decrypt it in Evernote to import its words.',
  hiddenText: (opening: string) => `Text that the page does not show as text was left out: “${opening}”.`,
  archivedTag: 'archived',
  unnamedFile: 'file',

  nothingToUndo: 'There is no import to undo.',
  undone: (count: number) =>
    plural(count, { one: 'Removed # imported note.', other: 'Removed # imported notes.' }),
  keptEdited: (count: number) =>
    plural(count, {
      one: 'Kept # note that has been edited since.',
      other: 'Kept # notes that have been edited since.',
    }),

  exportButton: 'Export',
  exportName: 'Gloss Export',
  exporting: 'Exporting…',
  exported: (count: number) => plural(count, { one: 'Exported # note.', other: 'Exported # notes.' }),
  exportFailed: (folder: string, reason: string) =>
    `The notes could not be written to ${folder} (${reason}).`,
  exportedTo: (path: string) => `Saved in ${path}.`,
  exportedAsText: (name: string) => `${name} holds only the words of a note that cannot be read.`,

  mirrorMissing: (path: string) =>
    `The mirror folder ${path} is not there. Connect its disk, or choose another folder.`,
  mirrorInNotebook: 'The mirror folder cannot lie within the notebook’s own folder.',
  mirrorBusy: 'Another copy of Gloss is updating the mirror folder.',
  mirrorFailed: (path: string, reason: string) =>
    `The mirror folder ${path} could not be updated (${reason}).`,

  readingFailed: (reason: string) => `The text in pictures and PDFs cannot be read for now (${reason}).`,
  notALanguage: (name: string) =>
    `“${name}” is not a language for Tesseract 4 or later. Choose a file such as deu.traineddata.`,
  languageBuiltIn: 'English is built in, and cannot be replaced or removed.',
};
