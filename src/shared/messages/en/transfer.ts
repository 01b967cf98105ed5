import { plural } from './plural';

export const transfer = {
  notFound: 'There is no such file or folder.',
  notMarkdown: 'It is not a Markdown or text file.',
  notAFile: 'It is not a regular file.',
  symbolicLink: 'It is a symbolic link, which could lead out of the folder.',
  binary: 'It holds binary data, not text.',
  tooLarge: (megabytes: number) => `It is larger than ${megabytes} MB.`,
  alreadyImported: 'It was imported before, and has not changed.',
  guessedEncoding: (encoding: string) =>
    `It is not UTF-8, and was read as ${encoding}. Check its accented letters.`,
  changedSinceImport: 'It has changed since it was imported, so it was added as another note.',
  badFrontMatter: (reason: string) => `Its front matter is not valid YAML (${reason}), and was kept as text.`,
  exportButton: 'Export',
  exportName: 'Gloss Export',
  exporting: 'Exporting…',
  exported: (count: number) => plural(count, { one: 'Exported # note.', other: 'Exported # notes.' }),
  exportedTo: (path: string) => `They are in ${path}.`,
  exportedAsText: (name: string) => `${name} holds only the words of a note that cannot be read.`,
  imagesNotCopied: 'Its pictures were not copied. The note keeps their paths.',
};
