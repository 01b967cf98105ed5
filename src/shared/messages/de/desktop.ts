import { formatNumber } from '../../locale/formats';
import type { Translation } from '../en';
import { plural } from './plural';

export const glossLinks: Translation['glossLinks'] = {
  unknown: (link) =>
    `Gloss kennt den Link ${link} nicht. Möglich sind gloss://note/ID, gloss://search?q=TEXT und gloss://new?text=TEXT.`,
  tooLong: (most) =>
    `Ein gloss://-Link darf höchstens ${formatNumber(most)} Zeichen lang sein. Dieser wurde daher nicht geöffnet.`,
  badNoteId: (id) => `„${id}“ ist keine Notiz-ID.`,
  noteDeleted: 'Diese Notiz wurde gelöscht oder liegt in einem anderen Notizbuch.',
};

export const quickNote: Translation['quickNote'] = {
  title: 'Schnellnotiz',
  openInLibrary: 'In Gloss öffnen',
};

export const clipboard: Translation['clipboard'] = {
  empty: 'Die Zwischenablage enthält nichts für eine Notiz. Kopieren Sie zuerst Text oder ein Bild.',
  noText: {
    title: 'Kein Text zum Nachschlagen',
    hint: 'Kopieren Sie in einer beliebigen App ein Wort oder eine Wortgruppe und versuchen Sie es erneut.',
  },
  lookUp: 'Nachschlagen',
  ways: { definition: 'Definieren', search: 'Suchen' },
};

export const desktopSettings: Translation['desktopSettings'] = {
  everywhere: 'Aus jeder App',
  refused: (keys) =>
    `${keys} konnte nicht registriert werden. Vermutlich ist das Kürzel von einer anderen App oder vom System belegt. Wählen Sie andere Tasten.`,
  showsTray: 'Gloss im Infobereich anzeigen',
  showsInMenuBar: 'Gloss in der Menüleiste anzeigen',
  closesToTray: 'Nach dem Schließen des letzten Fensters weiter ausführen',
  closesToTrayHint:
    'Schnellnotiz und Infobereich bleiben verfügbar. Öffnen Sie Gloss erneut, um das Fenster zurückzuholen.',
  startsAtLogin: 'Bei der Anmeldung starten',
  startsAtLoginHint: 'Gloss startet ohne Fenster.',
  loginRefused:
    'Das System hat diese Änderung nicht übernommen. Gloss steht in dessen Einstellungen unter den Anmeldeobjekten oder Autostart-Apps.',
  jumpListDenied:
    'Windows ist so eingestellt, dass zuletzt verwendete Elemente nicht angezeigt werden. Die Sprungliste enthält daher keine Notizen.',
  jumpListFailed: (reason) => `Windows hat die Sprungliste nicht vollständig übernommen (${reason}).`,
  stateFailed: (path, reason) =>
    `Die Fensterpositionen konnten nicht in ${path} gespeichert werden: ${reason}`,
};

export const pdf: Translation['pdf'] = {
  title: 'Als PDF exportieren',
  exportResults: 'Ergebnisse als PDF exportieren…',
  paper: 'Seitenformat',
  papers: { long: 'Eine lange Seite', a4: 'A4', letter: 'US Letter' },
  several: (count, most) =>
    plural(count, {
      one: `Diese Notiz kommt in eine Datei, die bis zu ${formatNumber(most)} Notizen fasst.`,
      other: `Diese # Notizen kommen in eine Datei, jede auf einer neuen Seite. Sie fasst bis zu ${formatNumber(most)}.`,
    }),
  tooMany: (count, most) =>
    `Ein PDF fasst höchstens ${formatNumber(most)} Notizen, hier sind es ${formatNumber(count)}. Wählen Sie weniger aus oder grenzen Sie die Suche ein.`,
  confirm: 'Exportieren…',
  making: 'PDF wird erstellt',
  progress: (done, total) =>
    plural(total, { one: `${formatNumber(done)} von # Notiz`, other: `${formatNumber(done)} von # Notizen` }),
  saved: (path) => `Als ${path} gespeichert.`,
  noteFailed: (position, reason) => `Notiz ${formatNumber(position)} wurde ausgelassen: ${reason}`,
  unsaved:
    'Einige Änderungen sind noch nicht gespeichert und würden im PDF fehlen. Beim Drucken sind sie enthalten.',
  stopped: 'Das Fenster, das die Seiten zeichnet, wurde unerwartet beendet.',
  unwritable: (path, reason) => `${path} konnte nicht geschrieben werden: ${reason}`,
};
