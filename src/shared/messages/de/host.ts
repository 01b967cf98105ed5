import { formatNumber } from '../../locale/formats';
import type { Translation } from '../en';

export const host: Translation['host'] = {
  unknownCall: (name) => `Dieser Gloss-Host kennt keinen Aufruf namens „${name}“.`,
  invalidCall: (name, field, reason) =>
    `Der Aufruf „${name}“ hat ${field ? `einen ungültigen Wert für „${field}“` : 'ein ungültiges Argument'}. ${reason}.`,
  untrustedSender: 'Diese Seite gehört nicht zu Gloss. Ihre Anfrage wurde daher abgelehnt.',
  wrongOrigin: 'Diese Anfrage kam nicht von der Adresse von Gloss und wurde daher abgelehnt.',
  wrongToken:
    'Dieser Adresse fehlt das richtige Token. Öffnen Sie die vollständige Adresse, die „gloss serve“ ausgegeben hat.',
  noSuchPage: 'Unter dieser Adresse hat Gloss keine Seite.',
  requestTooLarge: (megabytes) => `Die Anfrage ist größer als ${formatNumber(megabytes)} MB.`,
  requestNotJson: (reason) => `Die Anfrage ist kein JSON: ${reason}`,
  portInUse: (port) =>
    `Port ${port} ist belegt. Wählen Sie mit --port einen anderen oder mit --port 0 einen beliebigen freien.`,
  workerStopped: (reason) => `Eine Hintergrundaufgabe wurde unerwartet beendet (${reason}).`,
  badFileName: (name) => `„${name}“ ist kein Dateiname.`,
  noSuchUpload: 'Die Dateien sind nicht angekommen. Wählen Sie sie erneut aus.',
  noCalendarApp: (path, reason) =>
    `Keine Kalender-App hat den Termin geöffnet (${reason}). Er ist unter ${path} gespeichert.`,
  unreachable: 'Gloss erreicht seinen Host nicht. Prüfen Sie, ob „gloss serve“ noch läuft.',
};

export const notebook: Translation['notebook'] = {
  locked: (path) =>
    `Das Notizbuch unter ${path} ist von einem anderen Programm gesperrt. Schließen Sie es und versuchen Sie es erneut.`,
  unwritable: (path, reason) =>
    `Gloss kann nicht in das Notizbuch unter ${path} schreiben (${reason}). Prüfen Sie den Ordner und seine Berechtigungen oder wählen Sie mit --data einen anderen.`,
  diskFull: (path) =>
    `Der Datenträger mit ${path} ist voll. Geben Sie Speicherplatz frei und versuchen Sie es erneut.`,
  tooNew: (path, found, known) =>
    `Das Notizbuch unter ${path} stammt von einer neueren Gloss-Version (Format ${formatNumber(found)}; diese Version liest bis Format ${formatNumber(known)}). Aktualisieren Sie Gloss, um es zu öffnen. Es wurde nichts geändert.`,
  damaged: (path, reason) =>
    `Das Notizbuch unter ${path} kann nicht gelesen werden (${reason}). Es wurde nichts geändert.`,
  missing: 'die Datei fehlt oder ist leer',
  unreadable: (title, reason) =>
    `Die Notiz „${title}“ kann nicht gelesen werden (${reason}) und bleibt daher unverändert.`,
  foreign: 'es ist die Datenbank eines anderen Programms',
  noSuchNote: 'Diese Notiz ist nicht mehr in diesem Notizbuch.',
  newerNote: 'sie stammt aus einem neueren Gloss',
  newerSchema: (sent, known) =>
    `Der Inhalt ist für Version ${sent} des Dokumentschemas, dieses Gloss kennt es nur bis ${known}.`,
  unknownAttributes: (names) => `Gloss kennt diese Attribute nicht und hat sie weggelassen: ${names}.`,
  invalidDocument: (reason) => `Die Notiz ist kein gültiges Dokument: ${reason}`,
  invalidEdit: (reason) => `Eine Änderung passt nicht zur Notiz: ${reason}`,
  outOfStep: 'Die Notiz in diesem Fenster weicht zu stark von der im Notizbuch ab, um sie zusammenzuführen.',
  indexFailed: (title, reason) => `Die Notiz „${title}“ konnte nicht indiziert werden: ${reason}`,
  watchFailed: (reason) => `Änderungen anderer Programme am Notizbuch erscheinen nicht sofort: ${reason}`,
};
