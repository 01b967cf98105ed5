import { formatNumber } from '../../locale/formats';
import type { Translation } from '../en';
import { plural } from './plural';

export const results: Translation['results'] = {
  label: 'Suchergebnisse',
  refine: 'Suche verfeinern',
  sources: 'Suchbereich',
  notesTab: 'Notizen',
  webTab: 'Web',
  count: (count) => plural(count, { one: '# andere Notiz', other: '# andere Notizen' }),
  empty: {
    title: 'Keine andere Notiz passt',
    hint: 'Versuchen Sie es mit weniger Wörtern oder schreiben Sie eine Notiz dazu.',
  },
  failed: 'Die Suche wurde nicht abgeschlossen',
};

export const web: Translation['web'] = {
  off: {
    title: 'Webergebnisse sind aus',
    hint: 'Gloss sendet Suchen an die Quelle Ihrer Wahl, und nur von diesem Tab aus.',
  },
  useWikipedia: 'Wikipedia nutzen',
  useSearxng: 'SearXNG nutzen…',
  waiting: {
    title: 'Es wurde nichts gesendet',
    hint: 'Ändern Sie bei Bedarf die Wörter und drücken Sie zum Suchen die Eingabetaste.',
  },
  empty: {
    title: 'Keine Ergebnisse im Web',
    hint: 'Prüfen Sie die Schreibweise oder versuchen Sie es mit weniger Wörtern.',
  },
  from: (host) => `Von ${host}`,
  notChosen: 'Für Webergebnisse ist keine Quelle festgelegt. Wählen Sie eine in den Einstellungen.',
  badAddress: (address) => `„${address}“ ist keine Webadresse. Sie muss mit https:// oder http:// beginnen.`,
  timedOut: (host) => `${host} hat nicht rechtzeitig geantwortet.`,
  unreachable: (host, reason) => `${host} war nicht erreichbar (${reason}).`,
  rateLimited: (host, seconds) =>
    `${host} hat zu viele Anfragen erhalten. Versuchen Sie es ${seconds ? plural(seconds, { one: 'in # Sekunde', other: 'in # Sekunden' }) : 'später'} erneut.`,
  jsonDisabled: (host) =>
    `${host} hat die Suche abgelehnt. In der dortigen settings.yml muss json unter search.formats stehen.`,
  failed: (host, status) => `${host} hat mit Fehler ${status} geantwortet.`,
  malformed: (host) =>
    `Die Antwort von ${host} ist keine Ergebnisliste. Prüfen Sie die Adresse in den Einstellungen.`,
  tooLarge: (host) => `${host} hat mehr Daten gesendet, als eine Ergebnisliste braucht.`,
  previewFailed: (url, reason) => `${url} konnte nicht geladen werden (${reason}).`,
};

export const definition: Translation['definition'] = {
  label: 'Definition',
  translationLabel: 'Übersetzung',
  partsOfSpeech: { noun: 'Substantiv', verb: 'Verb', adjective: 'Adjektiv', adverb: 'Adverb' },
  synonyms: 'Synonyme',
  seeAlso: 'Siehe auch',
  suggestions: 'Meinten Sie',
  example: (text) => `„${text}“`,
  moreSenses: (count) => plural(count, { one: '# weitere Bedeutung', other: '# weitere Bedeutungen' }),
  empty: {
    title: 'Keine Definition gefunden',
    hint: 'Prüfen Sie die Schreibweise oder fügen Sie in den Einstellungen ein Wörterbuch hinzu.',
  },
  noTranslation: {
    title: 'Nicht in Ihren Wörterbüchern',
    hint: 'Vielleicht hilft eine Übersetzungswebsite weiter.',
  },
  translateOn: (site) => `In ${site} öffnen`,
  failed: 'Das Wörterbuch konnte nicht gelesen werden',
  wordNet: 'WordNet 3.1, Princeton University',
};

export const dictionaries: Translation['dictionaries'] = {
  nothingToAdd:
    'Wählen Sie alle Dateien eines Wörterbuchs zusammen aus: .ifo, .idx und .dict.dz für StarDict oder .index und .dict.dz für dictd.',
  missingFile: (name, missing) =>
    `${name} benötigt auch ${missing}. Wählen Sie alle Dateien des Wörterbuchs zusammen aus.`,
  unreadable: (name, reason) => `${name} kann nicht gelesen werden: ${reason}`,
  notStarDict: 'Die Datei beginnt nicht wie eine StarDict-Datei.',
  badIndexLine: (line) => `Zeile ${formatNumber(line)} besteht nicht aus Wort, Offset und Länge.`,
  indexCutShort: 'Der Index ist unvollständig.',
  articlesCutShort: 'Die Artikel sind unvollständig oder gehören zu einem anderen Index.',
  noWords: 'Es enthält keine Wörter.',
  tooLarge: (megabytes) => `Es ist entpackt größer als ${formatNumber(megabytes)} MB.`,
  damaged: (name, reason) =>
    `Das Wörterbuch ${name} ist beschädigt (${reason}). Entfernen Sie es in den Einstellungen und fügen Sie es erneut hinzu.`,
};
