import type { Translation } from '../en';
import { plural } from './plural';

export const importing: Translation['importing'] = {
  button: 'Importieren',
  fileKinds: 'Notizen und Exporte',
  allFiles: 'Alle Dateien',
  title: 'Notizen werden importiert',
  sending: 'Dateien werden gelesen',
  soFar: (count) => plural(count, { one: 'Bisher # Notiz', other: 'Bisher # Notizen' }),
  dropHere: 'Zum Importieren ablegen',
  imported: (count) => plural(count, { one: '# Notiz importiert', other: '# Notizen importiert' }),
  nothing: 'Keine Notizen importiert',
  cancelled: 'Der Import wurde abgebrochen. Importieren Sie dieselben Dateien erneut, um ihn fortzusetzen.',
  quitQuestion: 'Beenden, während Notizen importiert werden?',
  quitDetail:
    'Die bisher importierten Notizen bleiben erhalten. Importieren Sie dieselben Dateien erneut, um die übrigen zu übernehmen.',
  keepImporting: 'Weiter importieren',
  failed: (reason) => `Der Import wurde vorzeitig beendet. ${reason}`,
  unchanged: (count) =>
    plural(count, {
      one: '# Notiz wurde bereits importiert und wird nicht erneut hinzugefügt.',
      other: '# Notizen wurden bereits importiert und werden nicht erneut hinzugefügt.',
    }),
  alreadyHere: 'Die Datei wurde aus einer Notiz exportiert, die noch unverändert in diesem Notizbuch steht.',
  guessedNames: (encoding) =>
    `Das Archiv nennt die Codierung seiner Dateinamen nicht, sie wurden als ${encoding} gelesen. Sehen Titel falsch aus, machen Sie den Import rückgängig, entpacken Sie das Archiv und importieren Sie den Ordner.`,
  skipped: (count) =>
    plural(count, { one: '# Datei wurde übersprungen', other: '# Dateien wurden übersprungen' }),
  warnings: (count) => plural(count, { one: '# Hinweis zum Prüfen', other: '# Hinweise zum Prüfen' }),
  more: (count) => plural(count, { one: 'Und # weiterer Eintrag.', other: 'Und # weitere Einträge.' }),
  showReport: 'Bericht anzeigen',
  undo: 'Import rückgängig',
  undoQuestion: (notes) => `Letzten Import (${notes}) rückgängig machen?`,
  undoDetail:
    'Die importierten Notizen werden endgültig entfernt, außer denen, die Sie seither bearbeitet haben. Die Originaldateien bleiben unberührt.',
};

export const mirror: Translation['mirror'] = {
  heading: 'Spiegelordner',
  hint: 'Gloss legt dort von jeder Notiz eine Markdown-Kopie ab, damit die Systemsuche sie findet. Änderungen an den Kopien werden nicht übernommen.',
  inBrowser: 'Um einen zu wählen, führen Sie „gloss export DIR --mirror“ aus.',
  choose: 'Ordner wählen…',
  chooseButton: 'Hierher spiegeln',
  stop: 'Spiegeln beenden',
  updating: 'Wird aktualisiert…',
  upToDate: 'Auf dem neuesten Stand.',
};

export const fileText: Translation['fileText'] = {
  label: 'Text in der Datei',
  reading: 'Datei wird gelesen…',
  failed: 'Der Text konnte nicht geladen werden',
  foundIn: (name) => `In ${name}`,
  foundInPicture: 'In einem Bild',
  states: {
    none: {
      title: 'Kein Text gefunden',
      hint: 'Andere Sprachen als Englisch können Sie in den Einstellungen hinzufügen.',
    },
    damaged: {
      title: 'Diese Datei ist beschädigt',
      hint: 'Ihr Text kann nicht gelesen werden. Hängen Sie eine andere Kopie an.',
    },
    encrypted: {
      title: 'Diese Datei ist passwortgeschützt',
      hint: 'Hängen Sie eine Kopie ohne Passwort an, um den Text zu durchsuchen.',
    },
    'too-large': {
      title: 'Diese Datei ist zu groß zum Lesen',
      hint: 'Hängen Sie eine kleinere Kopie an, um den Text zu durchsuchen.',
    },
  },
  languages: 'Text in Bildern',
  languagesHint:
    'Englisch liest Gloss von sich aus. Fügen Sie für eine andere Sprache deren Tesseract-Datei hinzu, etwa deu.traineddata.',
  addLanguage: 'Sprache hinzufügen…',
};
