import { formatNumber } from '../../locale/formats';
import type { Translation } from '../en';
import { editor as english } from '../en/window';
import { plural } from './plural';

export const common: Translation['common'] = {
  back: 'Zurück',
  cancel: 'Abbrechen',
  close: 'Schließen',
  done: 'Fertig',
  dismiss: 'Ausblenden',
  loading: 'Wird geladen…',
  retry: 'Erneut versuchen',
  showMore: 'Mehr anzeigen',
  save: 'Speichern',
  copied: 'Kopiert.',
  percent: (value) => formatNumber(value / 100, { style: 'percent' }),
  cannotDraw: 'Dies konnte nicht angezeigt werden',
  partlyLoaded:
    'Gloss konnte seine Menüs und Listen nicht laden. In dieser Notiz lässt sich weiter schreiben.',
  cannotOpen: 'Gloss kann dieses Notizbuch nicht öffnen',
};

export const about: Translation['about'] = {
  version: (version) => `Version ${version}`,
  summary: 'Ein Notizeditor, der Ihre Daten lokal speichert. Freie Software unter der MIT-Lizenz.',
  wordnet: 'Die Definitionen stammen aus WordNet® der Princeton University:',
};

export const library: Translation['library'] = {
  sidebar: 'Bibliothek',
  scopes: { all: 'Alle Notizen', pinned: 'Angeheftet', trash: 'Papierkorb' },
  tags: 'Tags',
  noTags: 'Wählen Sie in einer Notiz ein Wort und dann „Als Chip“, um ein Tag zu vergeben.',
  listPane: 'Notizliste',
  notes: 'Notizen',
  searchLabel: 'Notizen durchsuchen',
  searchPlaceholder: 'Suchen',
  clearSearch: 'Suche löschen',
  untitled: 'Ohne Titel',
  noPreview: 'Kein weiterer Text',
  pinned: 'Angeheftet',
  yesterday: 'Gestern',
  noteCount: (count) => plural(count, { one: '# Notiz', other: '# Notizen' }),
  resultCount: (count) => plural(count, { one: '# Ergebnis', other: '# Ergebnisse' }),
  loadFailed: 'Die Notizen konnten nicht geladen werden',
  deleted: (title) => `„${title}“ wurde in den Papierkorb verschoben.`,
  deletedMany: (count) =>
    plural(count, {
      one: '# Notiz wurde in den Papierkorb verschoben.',
      other: '# Notizen wurden in den Papierkorb verschoben.',
    }),
  restoredMany: (count) =>
    plural(count, { one: '# Notiz wurde wiederhergestellt.', other: '# Notizen wurden wiederhergestellt.' }),
  eraseQuestion: (count) =>
    plural(count, { one: '# Notiz endgültig löschen?', other: '# Notizen endgültig löschen?' }),
  erased: 'Endgültig gelöscht.',
  chosenCount: (count) => `${formatNumber(count)} ausgewählt`,
  chosenHint: 'Die Schaltflächen unter der Liste gelten für die Auswahl.',
  chosenActions: 'Aktionen für die ausgewählten Notizen',
  working: 'Wird ausgeführt…',
  quickOpen: {
    label: 'Schnell öffnen',
    field: 'Notiz über ihren Titel öffnen',
    empty: 'Es gibt noch keine andere Notiz.',
  },
  rename: {
    title: 'Notiz umbenennen',
    field: 'Titel',
    confirm: 'Umbenennen',
    blank: 'Ein Titel braucht mindestens ein Zeichen.',
  },
  newTag: {
    title: 'Neues Tag',
    field: 'Tag',
    confirm: 'Hinzufügen',
    invalid: (most) =>
      `Ein Tag braucht einen Buchstaben oder eine Ziffer und hat höchstens ${formatNumber(most)} Zeichen.`,
  },
  copyTitle: (title) => `${title} Kopie`,
  noSuchTitle: (title) => `Keine Notiz heißt „${title}“.`,
  createIt: 'Erstellen',
  empty: {
    all: { title: 'Noch keine Notizen', hint: 'Wählen Sie „Neue Notiz“, um loszuschreiben.' },
    pinned: {
      title: 'Nichts angeheftet',
      hint: 'Angeheftete Notizen stehen hier und ganz oben in Ihrer Liste.',
    },
    trash: {
      title: 'Der Papierkorb ist leer',
      hint: 'Gelöschte Notizen bleiben hier, damit Sie sie wiederherstellen können.',
    },
    tag: {
      title: 'Keine Notiz hat dieses Tag',
      hint: 'Wählen Sie in einer Notiz ein Wort und dann „Als Chip“, um ein Tag zu vergeben.',
    },
    search: {
      title: 'Keine Ergebnisse',
      hint: 'Prüfen Sie die Schreibweise oder versuchen Sie es mit weniger Wörtern.',
    },
  },
};

export const tags: Translation['tags'] = {
  actions: 'Tag-Aktionen',
  rename: { title: 'Tag umbenennen', field: 'Name, mit / zum Verschachteln', confirm: 'Umbenennen' },
  mergeInto: (label) => ({
    label: 'Tag zusammenführen',
    field: `#${label} zusammenführen mit`,
    empty: 'Kein anderes Tag beginnt so.',
  }),
  mergeQuestion: (from, to, count) => ({
    title: `#${from} mit #${to} zusammenführen?`,
    detail: plural(count, {
      one: 'Dadurch wird # Notiz geändert.',
      other: 'Dadurch werden # Notizen geändert.',
    }),
    confirm: 'Zusammenführen',
  }),
  removeQuestion: (label, count) => ({
    title: `#${label} und die Tags darin entfernen?`,
    detail: plural(count, {
      one: 'Dadurch wird # Notiz geändert. Innerhalb eines Satzes bleibt das Tag als normales Wort stehen.',
      other:
        'Dadurch werden # Notizen geändert. Innerhalb eines Satzes bleibt das Tag als normales Wort stehen.',
    }),
    confirm: 'Entfernen',
  }),
  collapsed: 'zugeklappt',
};

export const find: Translation['find'] = {
  bar: 'Suchen und ersetzen',
  field: 'In Notiz suchen',
  replacement: 'Ersetzen durch',
  matchCase: 'Groß-/Kleinschreibung',
  showReplace: 'Ersetzen einblenden',
  position: (current, count, hasMore) =>
    count === 0
      ? 'Keine Treffer'
      : `${formatNumber(current)} von ${formatNumber(count)}${hasMore ? '+' : ''}`,
  replaced: (count) => plural(count, { one: '# Treffer wurde ersetzt.', other: '# Treffer wurden ersetzt.' }),
};

export const outline: Translation['outline'] = {
  title: 'Gliederung',
  noHeadings: 'Beginnen Sie eine Zeile mit #, um sie zur Überschrift zu machen.',
  backlinks: 'Rückverweise',
  noBacklinks:
    'Noch verweist keine Notiz hierher. Geben Sie in einer Notiz [[ ein, um einen Link zu erstellen.',
  words: 'Wörter',
  characters: 'Zeichen',
  readingTime: 'Lesezeit',
  minutes: (count) => `${formatNumber(count)} Min.`,
  created: 'Erstellt',
  edited: 'Bearbeitet',
};

export const editor: Translation['editor'] = {
  wordCount: (count) => plural(count, { one: '# Wort', other: '# Wörter' }),
  unreadable: (reason) =>
    `Gloss kann diese Notiz nicht lesen (${reason}). Dies ist ihr Wortlaut; sie selbst bleibt unverändert. Duplizieren Sie sie, um weiterzuschreiben.`,
  link: {
    title: 'Link',
    field: 'Adresse',
    confirm: 'Speichern',
    invalid: 'Diese Adresse kann Gloss nicht öffnen. Versuchen Sie eine wie example.org.',
  },
  codeLanguage: 'Sprache des Codes',
  languages: { ...english.languages, '': 'Reiner Text' },
  label: 'Notiz',
  pane: 'Editor',
  taskDone: 'Erledigt:',
  taskOpen: 'Offen:',
  titlePlaceholder: 'Titel',
  edited: (when) => `Bearbeitet: ${when}`,
  noNote: {
    title: 'Keine Notiz geöffnet',
    hint: 'Wählen Sie eine aus der Liste oder beginnen Sie eine neue.',
  },
  startWriting: 'Losschreiben',
  openFailed: 'Diese Notiz konnte nicht geöffnet werden',
  inTrash: 'Diese Notiz liegt im Papierkorb. Stellen Sie sie wieder her, um sie zu bearbeiten.',
  clipboardBlocked:
    'Der Browser hat Gloss den Zugriff auf die Zwischenablage verweigert. Verwenden Sie stattdessen das Tastenkürzel.',
};

export const saving: Translation['saving'] = {
  notSaved: 'Nicht gespeichert',
  retrying: (reason) =>
    `${reason} Ihre Änderungen bleiben in diesem Fenster erhalten, und Gloss versucht es weiter.`,
  keptAsCopy:
    'Der Text in diesem Fenster ließ sich nicht mit dem im Notizbuch zusammenführen und wurde als Kopie der Notiz gespeichert.',
  slow: 'Das Notizbuch antwortet nicht.',
  keepsCrashing: (reason) =>
    `Dieses Fenster stürzt wiederholt ab (${reason}). Ihre Notizen sind gespeichert. Schließen Sie es und öffnen Sie Gloss erneut.`,
  closeWarning: 'Einige Änderungen sind nicht gespeichert',
  closeDetail: 'Wenn Sie dieses Fenster jetzt schließen, gehen sie verloren.',
  keepOpen: 'Geöffnet lassen',
  closeAnyway: 'Trotzdem schließen',
};

export const links: Translation['links'] = {
  refused: (url) => `Gloss öffnet diese Art von Adresse nicht: ${url}`,
  openFailed: (url, reason) => `${url} konnte nicht geöffnet werden: ${reason}`,
  appFor: (scheme) => `die App für „${scheme}“-Links`,
  confirmTitle: 'Diesen Link in einer anderen App öffnen?',
  confirmDetail: (scheme) =>
    `Er geht an die App, die für „${scheme}:“-Links zuständig ist. Öffnen Sie ihn nur, wenn Sie ihm vertrauen.`,
  confirm: 'Öffnen',
};
