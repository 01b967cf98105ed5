import type { Translation } from '../en';

const personalKinds = {
  email: 'eine E-Mail-Adresse',
  phone: 'eine Telefonnummer',
  ssn: 'eine Sozialversicherungsnummer',
  card: 'eine Kartennummer',
  iban: 'eine Kontonummer',
  key: 'ein Passwort oder einen Schlüssel',
};

export const selection: Translation['selection'] = {
  bar: 'Auswahlaktionen',
  formatting: 'Formatierung',
  cutNotice: 'Nachgeschlagen werden die ersten 250 Zeichen',
  insert: 'Einfügen',
  link: 'Verlinken',
  cutBadge: 'Erste 250',
  untitledEvent: 'Termin',
  tooLongForEmail:
    'Der Text ist zu lang für die Übergabe an eine E-Mail-App und wurde daher kopiert. Fügen Sie ihn in die Nachricht ein.',
};

export const chips: Translation['chips'] = {
  suggestions: 'Vorschläge',
  newTag: 'Neues Tag',
  byTitle: 'Öffnet die Notiz mit diesem Titel',
  newNote: 'Neue Notiz',
  days: { today: 'Heute', tomorrow: 'Morgen', yesterday: 'Gestern', nextWeek: 'Nächste Woche' },
};

export const privacy: Translation['privacy'] = {
  title: (destination) => `An ${destination} senden?`,
  detail: (kind) => `Der Text scheint ${personalKinds[kind]} zu enthalten. Es wurde noch nichts gesendet.`,
  confirm: 'Senden',
  spellingTitle: 'Rechtschreibwörterbuch herunterladen?',
  spellingDetail:
    'Um Fehler zu unterstreichen, muss Gloss eventuell einmalig ein Wörterbuch für Ihre Sprache von Google-Servern laden. Ihr Text wird nicht gesendet. Englische Vorschläge per Rechtsklick funktionieren auch ohne.',
  spellingConfirm: 'Aktivieren',
};
