import { formatNumber } from '../../locale/formats';
import type { Translation } from '../en';
import { plural } from './plural';

export const transfer: Translation['transfer'] = {
  notFound: 'Diese Datei oder dieser Ordner existiert nicht.',
  notPermitted: 'Gloss hat keine Leseberechtigung dafür.',
  unreadable: (reason) => `Die Datei konnte nicht gelesen werden (${reason}).`,
  notMarkdown: 'Gloss importiert dieses Format nicht, und keine importierte Notiz verwendet die Datei.',
  notAFile: 'Dies ist keine reguläre Datei.',
  symbolicLink: 'Dies ist ein symbolischer Link, der aus dem Ordner hinausführen könnte.',
  binary: 'Die Datei enthält Binärdaten statt Text.',
  tooLarge: (megabytes) => `Die Datei ist größer als ${formatNumber(megabytes)} MB.`,
  alreadyImported: 'Die Datei wurde bereits importiert und ist unverändert.',
  damagedArchive: (reason) => `Die Datei ist beschädigt oder kein ZIP-Archiv (${reason}).`,
  wrongChecksum: 'Die Datei ist beschädigt: Ihr Inhalt passt nicht zur Prüfsumme des Archivs.',
  encryptedEntry: 'Die Datei ist passwortgeschützt. Entpacken Sie das Archiv und importieren Sie den Ordner.',
  outsideArchive: 'Der Pfad führt aus dem Archiv hinaus.',
  repeatedEntry: 'Das Archiv enthält eine weitere Datei mit demselben Pfad, die stattdessen gelesen wurde.',
  tooManyFiles: (most) =>
    `Das Archiv enthält mehr als ${formatNumber(most)} Dateien. Entpacken Sie es und importieren Sie den Ordner.`,
  unpacksTooLarge: (gigabytes) =>
    `Das Archiv ist entpackt größer als ${formatNumber(gigabytes)} GB. Entpacken Sie es und importieren Sie den Ordner.`,
  unpacksTooFar: (ratio) =>
    `Das Archiv ist entpackt mehr als ${formatNumber(ratio)}-mal so groß, was bei Notizarchiven nicht vorkommt.`,
  nestedTooDeep: 'Dies ist ein Archiv in einem Archiv in einem Archiv. Entpacken Sie zuerst das äußere.',
  notEnex: 'Dies ist kein Evernote-Export.',
  enexCutShort:
    'Die Datei endet vorzeitig. Nur die Notizen bis zu dieser Stelle wurden gelesen. Exportieren Sie sie erneut aus Evernote.',
  badKeepNote: (reason) => `Dies ist keine vollständige Notiz aus Google Keep (${reason}).`,
  encryptedNote:
    'Die Notiz ist verschlüsselt. Heben Sie die Sperre in Bear auf und erstellen Sie das Backup erneut.',
  about: (path, warning) => `${path}: ${warning}`,
  noteInFile: (path, position, title) => `${path}, Notiz ${formatNumber(position)} („${title}“)`,
  guessedEncoding: (encoding) =>
    `Die Datei ist nicht in UTF-8 codiert und wurde als ${encoding} gelesen. Prüfen Sie Umlaute und Akzente.`,
  unknownCharacters: 'Einige Zeichen konnten nicht gelesen werden und erscheinen als „\ufffd“.',
  changedSinceImport: 'Die Datei wurde seit dem Import geändert und daher als weitere Notiz hinzugefügt.',
  badFrontMatter: (reason) =>
    `Das Frontmatter ist kein gültiges YAML (${reason}) und wurde als Text übernommen.`,
  badDate: (date) =>
    `„${date}“ ist kein gültiges Datum mit vorangestelltem Jahr und wurde daher nicht verwendet.`,
  badBundleInfo: (reason) =>
    `Die info.json kann nicht gelesen werden (${reason}). Datumsangaben daraus wurden nicht verwendet.`,
  fileNotFound: (address) =>
    `Die Datei „${address}“ ist nicht unter den ausgewählten Dateien. Ihr Pfad bleibt in der Notiz erhalten.`,
  linkNotFound: (address) => `Das Linkziel „${address}“ ist nicht unter den ausgewählten Dateien.`,
  fileNotCopied: (name, reason) => `Die Datei „${name}“ wurde nicht kopiert. ${reason}`,
  emptyAttachment: (name) => `Der Anhang „${name}“ ist leer und wurde ausgelassen.`,
  resourceMissing: 'Die Notiz zeigt einen Anhang, der im Export fehlt.',
  encryptedPart:
    'Ein Teil ist verschlüsselt und wurde unverändert übernommen. Entschlüsseln Sie ihn in Evernote, um seinen Text zu importieren.',
  hiddenText: (opening) => `Text, den die Seite nicht als Text anzeigt, wurde ausgelassen: „${opening}“.`,
  archivedTag: 'archiviert',
  unnamedFile: 'Datei',
  nothingToUndo: 'Es gibt keinen Import, der sich rückgängig machen lässt.',
  undone: (count) =>
    plural(count, {
      one: '# importierte Notiz wurde entfernt.',
      other: '# importierte Notizen wurden entfernt.',
    }),
  keptEdited: (count) =>
    plural(count, {
      one: '# seither bearbeitete Notiz wurde behalten.',
      other: '# seither bearbeitete Notizen wurden behalten.',
    }),
  exportButton: 'Exportieren',
  exportName: 'Gloss-Export',
  exporting: 'Export läuft…',
  exported: (count) =>
    plural(count, { one: '# Notiz wurde exportiert.', other: '# Notizen wurden exportiert.' }),
  exportFailed: (path, reason) => `Der Export nach ${path} ist fehlgeschlagen: ${reason}`,
  exportedTo: (path) => `Speicherort: ${path}`,
  exportedAsText: (name) => `${name} enthält nur den Wortlaut einer Notiz, die nicht gelesen werden kann.`,
  mirrorMissing: (path) =>
    `Der Spiegelordner ${path} ist nicht vorhanden. Schließen Sie den Datenträger an oder wählen Sie einen anderen Ordner.`,
  mirrorInNotebook: 'Der Spiegelordner darf nicht im Ordner des Notizbuchs liegen.',
  mirrorBusy: 'Eine andere Instanz von Gloss aktualisiert gerade den Spiegelordner.',
  mirrorFailed: (path, reason) => `Der Spiegelordner ${path} konnte nicht aktualisiert werden (${reason}).`,
  readingFailed: (reason) => `Text in Bildern und PDFs kann zurzeit nicht gelesen werden (${reason}).`,
  notALanguage: (name) =>
    `„${name}“ ist keine Sprachdatei für Tesseract 4 oder neuer. Wählen Sie eine Datei wie deu.traineddata.`,
  languageBuiltIn: 'Englisch ist integriert und kann weder ersetzt noch entfernt werden.',
};
