import { plural } from './plural';

export const results = {
  label: 'Search results',
  refine: 'Refine the search',
  sources: 'Where to search',
  notesTab: 'Notes',
  webTab: 'Web',
  count: (count: number) => plural(count, { one: '# other note', other: '# other notes' }),
  empty: { title: 'No other notes match', hint: 'Try fewer words, or write a note about it.' },
  failed: 'The search did not finish',
};

export const web = {
  off: {
    title: 'Web results are off',
    hint: 'Gloss sends a search to the source that you choose, and only from this tab.',
  },
  useWikipedia: 'Use Wikipedia',
  useSearxng: 'Use SearXNG…',
  waiting: {
    title: 'Nothing has been sent',
    hint: 'Change the words if you like, then press Enter to search.',
  },
  empty: { title: 'No results on the web', hint: 'Check the spelling, or try fewer words.' },
  from: (host: string) => `From ${host}`,
  notChosen: 'No source for web results is chosen. Choose one in Settings.',
  badAddress: (address: string) =>
    `“${address}” is not a web address. It must start with https:// or http://.`,
  timedOut: (host: string) => `${host} took too long to answer.`,
  unreachable: (host: string, reason: string) => `${host} could not be reached (${reason}).`,
  rateLimited: (host: string, seconds?: number) =>
    `${host} has had too many requests. Try again ${seconds ? plural(seconds, { one: 'in # second', other: 'in # seconds' }) : 'later'}.`,
  jsonDisabled: (host: string) =>
    `${host} refused the search. Its settings.yml must list json under search.formats.`,
  failed: (host: string, status: number) => `${host} answered with error ${status}.`,
  malformed: (host: string) =>
    `${host} sent an answer that is not a list of results. Check its address in Settings.`,
  tooLarge: (host: string) => `${host} sent more than any list of results needs.`,
  previewFailed: (url: string, reason: string) => `${url} could not be loaded (${reason}).`,
};

const partsOfSpeech = {
  noun: 'noun',
  verb: 'verb',
  adjective: 'adjective',
  adverb: 'adverb',
};

export const definition = {
  label: 'Definition',
  translationLabel: 'Translation',
  partsOfSpeech,
  synonyms: 'Synonyms',
  seeAlso: 'See also',
  suggestions: 'Did you mean',
  example: (text: string) => `“${text}”`,
  moreSenses: (count: number) => plural(count, { one: '# more meaning', other: '# more meanings' }),
  empty: { title: 'No definition found', hint: 'Check the spelling, or add a dictionary in Settings.' },
  noTranslation: { title: 'Not in your dictionaries', hint: 'A translation site may know it.' },
  translateOn: (site: string) => `Open in ${site}`,
  failed: 'The dictionary could not be read',
  wordNet: 'WordNet 3.1, Princeton University',
};

export const dictionaries = {
  nothingToAdd:
    'Choose all of a dictionary’s files together: .ifo, .idx and .dict.dz for StarDict, or .index and .dict.dz for dictd.',
  missingFile: (name: string, missing: string) =>
    `${name} needs ${missing} too. Choose all of the dictionary’s files together.`,
  unreadable: (name: string, reason: string) => `${name} cannot be read: ${reason}`,
  notStarDict: 'it does not start as a StarDict file does.',
  badIndexLine: (line: number) => `line ${line} is not a word, an offset and a length.`,
  indexCutShort: 'its index is cut short.',
  articlesCutShort: 'its articles are cut short, or belong to another index.',
  noWords: 'it holds no words.',
  tooLarge: (megabytes: number) => `it unpacks to more than ${megabytes} MB.`,
  damaged: (name: string, reason: string) =>
    `The dictionary ${name} is damaged (${reason}). Remove it in Settings, and add it again.`,
};
