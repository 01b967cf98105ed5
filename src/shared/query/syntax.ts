import { isBareTag, isTagLabel } from '../text/tag-labels';
import { termsOf, type Range } from '../text/tokenize';
import { parsePeriod } from './periods';

export const MAX_QUERY_LENGTH = 2_000;

export const features = ['link', 'image', 'attachment', 'task'] as const;
export const states = ['pinned', 'trashed'] as const;
const filterKinds = ['tag', 'title', 'created', 'edited', 'has', 'is'] as const;

export type Feature = (typeof features)[number];
export type FilterKind = (typeof filterKinds)[number];

/** One condition of a search. Any but a word can be a chip in the search field. */
export interface Condition {
  kind: FilterKind | 'phrase' | 'word';
  value: string;
  negated?: boolean;
  /** It follows `OR`: either it or the condition before it will do. */
  isAlternative?: boolean;
}

/** A condition where it stands in what was typed, with any `OR` before it. */
export interface TypedCondition extends Condition, Range {
  /** No closing quotation mark has ended it. */
  isOpen: boolean;
}

const synonyms: Record<string, string | undefined> = {
  'open task': 'task',
  todo: 'task',
  picture: 'image',
  file: 'attachment',
  deleted: 'trashed',
};

const hasWords = (text: string) => termsOf(text).length > 0;

/** A filter's value in its usual form, or nothing if the filter cannot take it. */
function checkedValue(kind: FilterKind, typed: string): string | undefined {
  const value = typed.trim();
  if (kind === 'tag') return [value.replace(/^#/, '')].find(isTagLabel);
  if (kind === 'title') return hasWords(value) ? value : undefined;
  if (kind === 'created' || kind === 'edited') return parsePeriod(value) && value;
  const name = value.toLowerCase().replace(/[-_]/, ' ').replace(/s$/, '');
  return (kind === 'has' ? features : states).find((known) => known === name || known === synonyms[name]);
}

// Chinese and Japanese have punctuation where other languages have spaces.
const bare = String.raw`[^\s"“”„，、。；]`;
const spacedPeriod = String.raw`(?:this|last|past) (?:\d+ )?(?:day|week|month|year)s?(?!${bare})`;
const piecePattern = new RegExp(
  String.raw`(?<minus>(?<!\S)-(?=[^\s-]))?(?:` +
    String.raw`(?<name>${filterKinds.join('|')})[:：](?:"(?<straight>(?:[^"]|"")*)(?<end>"?)|[“„](?<curly>[^"“”]*)(?<curlyEnd>["“”]?)|(?<plain>${spacedPeriod}|${bare}+))` +
    String.raw`|["“”„](?<quoted>[^"“”„]*)(?<quoteEnd>["“”„]?)` +
    String.raw`|${bare}+)`,
  'gi',
);

function readPiece({ 0: whole, groups = {}, index }: RegExpExecArray): TypedCondition | undefined {
  const { minus = '', name, straight, curly, plain, quoted, end, curlyEnd, quoteEnd } = groups;
  const text = whole.slice(minus.length);
  const isOpen = !(end ?? curlyEnd ?? quoteEnd);
  const place = { negated: minus !== '', from: index, to: index + whole.length, isOpen };
  const kind = filterKinds.find((known) => known === name?.toLowerCase());
  const value = kind && checkedValue(kind, straight?.replaceAll('""', '"') ?? curly ?? plain ?? '');
  if (kind && value) return { kind, value, ...place };
  if (/^[#＃]/.test(text) && isBareTag(text.slice(1))) return { kind: 'tag', value: text.slice(1), ...place };
  if (!hasWords(text)) return undefined;
  return quoted === undefined
    ? { kind: 'word', value: text, ...place }
    : { kind: 'phrase', value: quoted, ...place };
}

const isOr = ({ kind, value, negated }: Condition) => kind === 'word' && value === 'OR' && !negated;

/** Reads what a user typed. Nothing is an error: what is not syntax is text, and what holds no word is left out. */
export function readConditions(text: string): TypedCondition[] {
  const pieces = Array.from(text.matchAll(piecePattern), readPiece).filter((piece) => piece !== undefined);
  if (pieces.every(isOr)) return pieces;
  return pieces.flatMap((piece, index) => {
    const before = pieces[index - 1];
    if (isOr(piece)) return [];
    return before && isOr(before) ? { ...piece, isAlternative: true, from: before.from } : piece;
  });
}

function withoutSigns({ kind, value }: Condition): string {
  if (kind === 'word') return value;
  if (kind === 'phrase') return `"${value.replace(/["“”„]/g, ' ').trim()}"`;
  if (kind === 'tag' && isBareTag(value)) return `#${value}`;
  // Parsing removes one leading sign, and an imported tag's label may itself start with one.
  const typed = kind === 'tag' && value.startsWith('#') ? `#${value}` : value;
  return `${kind}:${new RegExp(`^${bare}+$`).test(typed) ? typed : `"${typed.replaceAll('"', '""')}"`}`;
}

/** A condition as it would be typed. */
export function writeCondition(condition: Condition): string {
  return (condition.isAlternative ? 'OR ' : '') + (condition.negated ? '-' : '') + withoutSigns(condition);
}
