export const selection = {
  bar: 'Selection actions',
  formatting: 'Formatting',
  cutNotice: 'Look-ups use the first 250 characters',
  insert: 'Insert',
  link: 'Link',
  cutBadge: 'First 250',
  untitledEvent: 'Event',
  tooLongForEmail: 'This is too long to hand to an email app, so it was copied. Paste it into the message.',
};

export const chips = {
  suggestions: 'Suggestions',
  newTag: 'New tag',
  byTitle: 'Opens the note with this title',
  newNote: 'New note',
  days: { today: 'Today', tomorrow: 'Tomorrow', yesterday: 'Yesterday', nextWeek: 'Next week' },
};

const personalKinds = {
  email: 'an email address',
  phone: 'a phone number',
  ssn: 'a social security number',
  card: 'a card number',
  iban: 'a bank account number',
  key: 'a password or key',
};

export const privacy = {
  title: (destination: string) => `Send this to ${destination}?`,
  detail: (kind: keyof typeof personalKinds) =>
    `It seems to hold ${personalKinds[kind]}. Nothing has been sent yet.`,
  confirm: 'Send',
  spellingTitle: 'Download a spelling dictionary?',
  spellingDetail:
    'To underline mistakes, Gloss may need to fetch a dictionary for your language from Google’s servers, once. Your text is not sent. English suggestions on right-click work without it.',
  spellingConfirm: 'Turn On',
};
