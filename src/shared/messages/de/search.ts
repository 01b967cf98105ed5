import { formatNumber } from '../../locale/formats';
import type { Translation } from '../en';

export const search: Translation['search'] = {
  tokens: {
    title: (words) => `Titel: ${words}`,
    phrase: (words) => `„${words}“`,
    created: (when) => `Erstellt: ${when}`,
    edited: (when) => `Bearbeitet: ${when}`,
    has: { link: 'Mit Link', image: 'Mit Bild', attachment: 'Mit Anhang', task: 'Mit offener Aufgabe' },
    lacks: { link: 'Ohne Link', image: 'Ohne Bild', attachment: 'Ohne Anhang', task: 'Ohne offene Aufgabe' },
    is: { pinned: 'Angeheftet', trashed: 'Im Papierkorb' },
    not: 'Nicht',
    or: 'oder',
  },
  periods: {
    today: 'heute',
    yesterday: 'gestern',
    'this week': 'diese Woche',
    'last week': 'letzte Woche',
    'past 7 days': 'letzte 7 Tage',
    'this month': 'diesen Monat',
    'last month': 'letzten Monat',
    'past 30 days': 'letzte 30 Tage',
    'this year': 'dieses Jahr',
    'last year': 'letztes Jahr',
  },
  tokenActions: 'Filteraktionen',
  searchAs: 'Suchen als',
  kinds: {
    tag: 'Tag',
    title: 'Titel',
    phrase: 'Wortgruppe',
    created: 'Erstellungsdatum',
    edited: 'Änderungsdatum',
  },
  refinements: 'Suche eingrenzen',
  recent: 'Letzte Suchen',
  saved: 'Gespeicherte Suchen',
  savedActions: 'Aktionen für gespeicherte Suche',
  saveDialog: { title: 'Suche speichern', field: 'Name', confirm: 'Speichern' },
  renameDialog: { title: 'Gespeicherte Suche umbenennen', field: 'Name', confirm: 'Umbenennen' },
  blankName: 'Eine gespeicherte Suche braucht einen Namen.',
  tooManySaved: (most) =>
    `Die Seitenleiste fasst höchstens ${formatNumber(most)} gespeicherte Suchen. Entfernen Sie zuerst eine.`,
  removed: (name) => `„${name}“ wurde entfernt.`,
  showingResultsFor: 'Ergebnisse für',
  searchInsteadFor: 'Stattdessen suchen nach',
  didYouMean: 'Meinten Sie',
  indexing: ({ done, total }) => `Notizen werden indiziert: ${formatNumber(done)} von ${formatNumber(total)}`,
  incomplete: 'Bis dahin findet die Suche eventuell nicht alle Notizen.',
  rebuilding: 'Der Suchindex wird neu aufgebaut.',
  damaged: (reason) =>
    `Der Suchindex war beschädigt (${reason}) und wird neu aufgebaut. Keine Notiz ist betroffen.`,
  behind: (reason) =>
    `Die Suche findet neue Änderungen eventuell nicht, da der Index nicht aktualisiert werden konnte. ${reason}`,
};
