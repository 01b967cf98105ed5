import { formatNumber } from '../../locale/formats';
import type { Translation } from '../en';
import { plural } from './plural';

export const limits: Translation['limits'] = {
  noteTooLong: (most) =>
    `Eine Notiz fasst höchstens ${formatNumber(most)} Zeichen, daher wurde der Inhalt nicht hinzugefügt. Verwenden Sie eine andere Notiz oder hängen Sie ihn als Datei an.`,
  noteTooDeep: (levels) =>
    `Blöcke lassen sich höchstens ${formatNumber(levels)} Ebenen tief verschachteln, wobei jede Listenebene doppelt zählt. Der Inhalt wurde daher nicht hinzugefügt.`,
  fileTooLarge: (name, megabytes) =>
    `„${name}“ wurde nicht angehängt: Die Datei ist größer als ${formatNumber(megabytes)} MB. Verlinken Sie sie stattdessen.`,
};

export const attachments: Translation['attachments'] = {
  missing: (name) => `Die Datei „${name}“ ist nicht mehr im Anhangsordner des Notizbuchs.`,
  adding: (name) => `„${name}“ wird angehängt…`,
  unreadable: (name, reason) =>
    `„${name}“ konnte nicht gelesen werden. Möglicherweise ist es ein Ordner. ${reason}`,
  picture: 'Bild',
  load: (site) => `Von ${site} laden`,
  show: 'Anzeigen',
  loadPicture: 'Bild laden',
  loading: 'Bild wird geladen…',
  unavailable: 'Nicht verfügbar',
  fetchFailed: (site, reason) => `Das Bild konnte nicht von ${site} geladen werden: ${reason}.`,
  notOnWeb: 'Das ist keine Webadresse',
  notAPicture: 'Die Antwort ist kein Bild',
  actions: 'Dateiaktionen',
  describe: {
    title: 'Bild beschreiben',
    field: 'Beschreibung für Screenreader und Suche',
    confirm: 'Speichern',
  },
};

export const history: Translation['history'] = {
  title: 'Verlauf',
  versions: 'Frühere Versionen',
  empty: {
    title: 'Noch keine früheren Versionen',
    hint: 'Wenn Sie diese Notiz bearbeiten, bewahrt Gloss hier ihre früheren Versionen auf.',
  },
  failed: 'Der Verlauf konnte nicht geladen werden',
  gone: 'Diese Version ist nicht mehr vorhanden.',
  views: { changes: 'Änderungen seither', version: 'Diese Version' },
  viewsLabel: 'Anzeigen',
  sameWords: 'Der Wortlaut ist gleich. Allenfalls die Formatierung unterscheidet sich.',
  unchanged: (count) => plural(count, { one: '# unveränderte Zeile', other: '# unveränderte Zeilen' }),
  restore: 'Version wiederherstellen',
  restored: 'Wiederhergestellt. Die ersetzte Version finden Sie im Verlauf.',
};

export const backups: Translation['backups'] = {
  failed: (reason) => `Das heutige Backup konnte nicht erstellt werden. ${reason}`,
  unusable: (name, reason) =>
    `Das Backup ${name} kann nicht verwendet werden (${reason}). Es wurde nichts geändert.`,
  inUse:
    'Dieses Notizbuch ist in einer anderen Instanz von Gloss geöffnet. Schließen Sie diese, und versuchen Sie es erneut. Es wurde nichts geändert.',
  damagedTitle: 'Dieses Notizbuch ist beschädigt',
  looking: 'Intaktes Backup wird gesucht…',
  offer: (when) =>
    `Das neueste intakte Backup ist vom ${when}. Beim Wiederherstellen wird die beschädigte Datei beiseitegelegt und nichts gelöscht.`,
  none: 'Es gibt kein intaktes Backup. Bei einem Neubeginn wird die beschädigte Datei beiseitegelegt und nichts gelöscht.',
  restore: 'Wiederherstellen',
  startAfresh: 'Neu beginnen',
  later: 'Nicht jetzt',
  setAside: (path) => `Das bisherige Notizbuch wird in ${path} aufbewahrt.`,
  heading: 'Backups',
  hint: 'Gloss erstellt an jedem Tag, an dem Sie es nutzen, ein Backup und behält die letzten sieben.',
  noneYet: 'Noch keine.',
  location: 'Speicherort Ihrer Notizen',
  showFolder: 'Ordner anzeigen',
  backUpNow: 'Backup erstellen',
  backingUp: 'Backup läuft…',
  restoreOne: (when) => `Backup vom ${when} wiederherstellen`,
  confirmTitle: 'Dieses Backup wiederherstellen?',
  confirmDetail: (when) =>
    `Alle Notizen werden auf den Stand vom ${when} zurückgesetzt. Das jetzige Notizbuch wird beiseitegelegt, nicht gelöscht.`,
};
