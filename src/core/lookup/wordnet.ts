import type { DictionaryEntry, PartOfSpeech, Sense } from '../../shared/api/lookup';
import { messages } from '../../shared/messages';
import { headwordIn, lookupText } from '../../shared/selection/lookup-text';
import { fold } from '../../shared/text/fold';
import type { WordNetFiles } from '../ports';
import { baseForms } from './inflections';
import { LineFile } from './line-file';

// The files' formats are given in WordNet's manual page wndb(5WN).
const fileSuffixes: Record<PartOfSpeech, string> = {
  noun: 'noun',
  verb: 'verb',
  adjective: 'adj',
  adverb: 'adv',
};

interface IndexEntry {
  lemma: string;
  partOfSpeech: PartOfSpeech;
  /** How many of its senses were met in WordNet's corpus: a rough measure of how common it is. */
  commonness: number;
  offsets: number[];
}

function findLemma(index: LineFile, words: string[], partOfSpeech: PartOfSpeech): IndexEntry | undefined {
  for (const lemma of new Set(['_', '-', ''].map((joint) => words.join(joint)))) {
    const fields = index.findSorted(`${lemma} `)?.trim().split(' ');
    if (!fields) continue;
    const senseCount = Number(fields[2]);
    const offsets = fields.slice(-senseCount).map(Number);
    return { lemma, partOfSpeech, commonness: Number(fields.at(-senseCount - 1)), offsets };
  }
  return undefined;
}

/** The words as they stand, then what they are an inflection of: "saw" is a tool, and also "see". */
function findLemmas(files: WordNetFiles, words: string[], partOfSpeech: PartOfSpeech): IndexEntry[] {
  return LineFile.use(files(`index.${fileSuffixes[partOfSpeech]}`), (index) => {
    const exact = findLemma(index, words, partOfSpeech);
    const [base] = baseForms(words, partOfSpeech).flatMap(
      (form) => findLemma(index, form, partOfSpeech) ?? [],
    );
    return [exact, base?.lemma === exact?.lemma ? undefined : base].filter((entry) => entry !== undefined);
  });
}

function parseSynset(line: string): Omit<Sense, 'synonyms'> & { words: string[] } {
  const glossStart = line.indexOf(' | ');
  const fields = line.slice(0, glossStart).split(' ');
  const words = Array.from({ length: parseInt(fields[3] ?? '', 16) }, (_, index) =>
    (fields[4 + 2 * index] ?? '').replace(/\(\w+\)$/, '').replaceAll('_', ' '),
  );
  const gloss = line
    .slice(glossStart + 3)
    .replace(/`([^']*)'/g, '‘$1’')
    .trim();
  const examplesStart = gloss.search(/[;:] *"/);
  if (examplesStart < 0) return { words, definition: gloss.replace(/;$/, ''), examples: [] };
  const examples = Array.from(
    gloss.slice(examplesStart).matchAll(/"([^"]+)(?:"|$)/g),
    (match) => match[1]?.trim() ?? '',
  );
  return { words, definition: gloss.slice(0, examplesStart).trim(), examples };
}

function readEntry(
  files: WordNetFiles,
  { lemma, partOfSpeech, commonness, offsets }: IndexEntry,
): DictionaryEntry {
  const synsets = LineFile.use(files(`data.${fileSuffixes[partOfSpeech]}`), (data) =>
    offsets.map((offset) => parseSynset(data.lineAt(offset))),
  );
  const spelling = lemma.replaceAll('_', ' ');
  const isHeadword = (word: string) => word.toLowerCase() === spelling;
  const isCommon = ({ words }: { words: string[] }) => Number(words.includes(spelling));
  const commonFirst = commonness > 0 ? synsets : [...synsets].sort((a, b) => isCommon(b) - isCommon(a));
  const spellings = synsets.flatMap(({ words }) => words.filter(isHeadword));
  return {
    // Capitals are kept only where every sense has them: the bird is not the mathematician Heron.
    headword: spellings.includes(spelling) ? spelling : (spellings[0] ?? spelling),
    partOfSpeech,
    source: messages.definition.wordNet,
    senses: commonFirst.map(({ words, ...sense }) => ({
      ...sense,
      synonyms: words.filter((word) => !isHeadword(word)),
    })),
  };
}

/** The entries for a word or phrase, the most common reading first. Case, accents and inflection do not matter. */
export function defineInWordNet(files: WordNetFiles, text: string): DictionaryEntry[] {
  const headword = headwordIn(lookupText(text).text);
  if (!headword) return [];
  const phrase = fold(headword).replaceAll('’', "'");
  // An abbreviation keeps its last full stop in WordNet, and a possessive is looked up as its owner.
  for (const spelling of new Set([phrase, `${phrase}.`, phrase.replace(/'s$/, '')])) {
    const words = spelling.split(/[ ‐-]+/);
    const found = (Object.keys(fileSuffixes) as PartOfSpeech[]).flatMap((part) =>
      findLemmas(files, words, part),
    );
    if (found.length > 0) return inReadingOrder(found, words).map((entry) => readEntry(files, entry));
  }
  return [];
}

/** Keeps each word's entries together. The word as written leads, unless only its base form is in common use. */
function inReadingOrder(entries: IndexEntry[], words: string[]): IndexEntry[] {
  const weight = ({ lemma }: IndexEntry) => {
    const commonness = entries.reduce(
      (sum, entry) => sum + (entry.lemma === lemma ? entry.commonness : 0),
      0,
    );
    return commonness > 0 && lemma.replace(/[_-]/g, '') === words.join('')
      ? Number.MAX_SAFE_INTEGER
      : commonness;
  };
  return [...entries].sort(
    (a, b) => weight(b) - weight(a) || a.lemma.localeCompare(b.lemma) || b.commonness - a.commonness,
  );
}

/** More than the notice takes. */
const NOTICE_BYTES = 4_096;

/** The licence that each of WordNet's files opens with, on numbered lines. */
export function wordNetNotice(files: WordNetFiles): string {
  const file = files('index.adv');
  const opening = new TextDecoder().decode(file.read(0, NOTICE_BYTES));
  file.close();
  const lines = opening.match(/(?<=^ {2}\d+ ).*/gm) ?? [];
  return lines
    .map((line) => line.trim() || '\n\n')
    .join(' ')
    .replaceAll(' \n\n ', '\n\n');
}
