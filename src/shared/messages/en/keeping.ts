import { formatNumber } from '../../locale/formats';
import { plural } from './plural';

export const limits = {
  noteTooLong: (most: number) =>
    `A note holds at most ${formatNumber(most)} characters, so that was not added. Put it in another note, or attach it as a file.`,
  noteTooDeep: (levels: number) =>
    `Blocks nest at most ${levels} deep, and each level of a list takes two, so that was not added.`,
  fileTooLarge: (name: string, megabytes: number) =>
    `“${name}” was not attached: it is larger than ${megabytes} MB. Link to it instead.`,
};

export const attachments = {
  missing: (name: string) => `The file “${name}” is no longer in the notebook’s attachments folder.`,
  adding: (name: string) => `Attaching “${name}”…`,
  unreadable: (name: string, reason: string) =>
    `“${name}” could not be read, perhaps because it is a folder. ${reason}`,
  picture: 'Picture',
  load: (site: string) => `Load from ${site}`,
  show: 'Show',
  loadPicture: 'Load Picture',
  loading: 'Loading the picture…',
  unavailable: 'Not available',
  fetchFailed: (site: string, reason: string) => `The picture could not be loaded from ${site}: ${reason}.`,
  notOnWeb: 'it is not a web address',
  notAPicture: 'what it sent is not a picture',
  actions: 'File actions',
  describe: {
    title: 'Describe Picture',
    field: 'Description, for screen readers and search',
    confirm: 'Save',
  },
};

export const history = {
  title: 'History',
  versions: 'Earlier versions',
  empty: {
    title: 'No earlier versions yet',
    hint: 'As you edit this note, Gloss keeps its earlier versions here.',
  },
  failed: 'The history could not be loaded',
  gone: 'That version is no longer kept.',
  views: { changes: 'Changes Since', version: 'This Version' },
  viewsLabel: 'Show',
  sameWords: 'The words are the same. Only formatting, if anything, differs.',
  unchanged: (count: number) => plural(count, { one: '# unchanged line', other: '# unchanged lines' }),
  restore: 'Restore This Version',
  restored: 'Restored. The version that it replaced is in the history.',
};

export const backups = {
  failed: (reason: string) => `Today’s backup could not be made. ${reason}`,
  unusable: (name: string, reason: string) =>
    `The backup ${name} cannot be used (${reason}). Nothing was changed.`,
  inUse: 'Another copy of Gloss has this notebook open. Close it, and try again. Nothing was changed.',
  damagedTitle: 'This notebook is damaged',
  looking: 'Looking for a good backup…',
  offer: (when: string) =>
    `The newest good backup is from ${when}. Restoring it sets the damaged file aside, and deletes nothing.`,
  none: 'There is no good backup. Starting afresh sets the damaged file aside, and deletes nothing.',
  restore: 'Restore Backup',
  startAfresh: 'Start Afresh',
  later: 'Not Now',
  setAside: (path: string) => `The notebook as it was is kept in ${path}.`,
  heading: 'Backups',
  hint: 'Gloss makes one on each day that you use it, and keeps the last seven.',
  noneYet: 'None yet.',
  location: 'Your notes are stored in',
  showFolder: 'Show Folder',
  backUpNow: 'Back Up Now',
  backingUp: 'Backing Up…',
  restoreOne: (when: string) => `Restore the backup of ${when}`,
  confirmTitle: 'Restore this backup?',
  confirmDetail: (when: string) =>
    `Every note goes back to how it was on ${when}. The notebook as it is now is set aside, not deleted.`,
};
