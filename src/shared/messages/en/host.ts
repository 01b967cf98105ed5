export const host = {
  unknownCall: (name: string) => `This Gloss host has no call named “${name}”.`,
  invalidCall: (name: string, field: string | null, reason: string) =>
    `The call “${name}” has a bad ${field ? `value for “${field}”` : 'argument'}. ${reason}.`,
  untrustedSender: 'This page is not part of Gloss, so its request was refused.',
  wrongOrigin: 'This request did not come from Gloss’s own address, so it was refused.',
  wrongToken: 'This address lacks the right token. Open the whole address that “gloss serve” printed.',
  noSuchPage: 'Gloss has no page at this address.',
  requestTooLarge: (megabytes: number) => `The request is larger than ${megabytes} MB.`,
  requestNotJson: (reason: string) => `The request is not JSON: ${reason}`,
  portInUse: (port: number) =>
    `Port ${port} is in use. Choose another with --port, or --port 0 for any free one.`,
  workerStopped: (reason: string) => `A background task stopped unexpectedly (${reason}).`,
  badFileName: (name: string) => `“${name}” is not the name of a file.`,
  noSuchUpload: 'The files did not arrive. Choose them again.',
  noCalendarApp: (path: string, reason: string) =>
    `No calendar app opened the event (${reason}). It is saved at ${path}.`,
  unreachable: 'Gloss cannot reach its host. Check that “gloss serve” is still running.',
};

export const notebook = {
  locked: (path: string) =>
    `The notebook at ${path} is locked by another program. Close that program and try again.`,
  unwritable: (path: string, reason: string) =>
    `Gloss cannot write to the notebook at ${path} (${reason}). Check the folder and its permissions, or choose another with --data.`,
  diskFull: (path: string) => `The disk that holds ${path} is full. Free some space and try again.`,
  tooNew: (path: string, found: number, known: number) =>
    `The notebook at ${path} was written by a newer Gloss (format ${found}; this version reads up to ${known}). Update Gloss to open it. Nothing was changed.`,
  damaged: (path: string, reason: string) =>
    `The notebook at ${path} cannot be read (${reason}). Nothing was changed.`,
  missing: 'it is missing or empty',
  unreadable: (title: string, reason: string) =>
    `The note “${title}” cannot be read (${reason}), so it is left as it is.`,
  foreign: 'it is another program’s database',
  noSuchNote: 'That note is no longer in this notebook.',
  newerNote: 'it was written by a newer Gloss',
  newerSchema: (sent: number, known: number) =>
    `The content is for version ${sent} of the document schema, and this Gloss knows only up to ${known}.`,
  unknownAttributes: (names: string) => `Gloss has no such attributes, and left them out: ${names}.`,
  invalidDocument: (reason: string) => `The note is not a valid document: ${reason}`,
  invalidEdit: (reason: string) => `An edit does not fit the note: ${reason}`,
  outOfStep: 'This window’s copy of the note is too far from the notebook’s to merge.',
  indexFailed: (title: string, reason: string) => `The note “${title}” could not be indexed: ${reason}`,
  watchFailed: (reason: string) =>
    `Changes that other programs make to the notebook will not show at once: ${reason}`,
};
