import { fold } from './fold';

export interface Range {
  from: number;
  to: number;
}

/** A folded term, and where it stands in the original text. */
export interface Token extends Range {
  term: string;
  /** The word with its accents, where it has any that the term lacks. */
  spelling: string | undefined;
}

/** The term for a space or punctuation between letters of an unspaced script, so that no word is found across it. */
export const GAP = '§';

const LONGEST_TERM = 100;

const unspacedScript = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ーｰ]`;
const spacedLetter = String.raw`(?!${unspacedScript})[\p{L}\p{N}]`;

const tokenPattern = new RegExp(
  [
    // Most words. This is the next line's special case, and several times quicker.
    String.raw`([a-zA-Z\d]+)(?![a-zA-Z\d+#\x80-\u{10ffff}])`,
    // A word, with the signs that make `C++` and `C#` words of their own.
    String.raw`${spacedLetter}(?:[a-zA-Z]|${spacedLetter}|[\p{M}\u00ad])*(?:[+＋]{2}(?![a-zA-Z])|[#＃](?![a-zA-Z\d]))?`,
    // Where no spaces part the words, each letter is a term, so a word of any length is a phrase.
    String.raw`((?=[\p{L}\p{N}])${unspacedScript}(?:[\p{M}\u1160-\u11ff]|\uff9e|\uff9f)*)`,
    String.raw`\p{Regional_Indicator}{2}|(?![\ufffc\ufffd])[\p{Extended_Pictographic}\p{So}](?:\ufe0f|\p{Emoji_Modifier})*`,
  ].join('|'),
  'gu',
);

// Compatibility forms such as ⑴ and ﷺ fold to text with punctuation or spaces, which would split the term.
const separators = /[^a-z\d+#\u0080-\uffff]/g;
const invisible = /^\p{Default_Ignorable_Code_Point}*$/u;

export function tokenize(text: string): Token[] {
  const tokens: Token[] = [];
  let unspacedEnd: number | undefined;
  tokenPattern.lastIndex = 0;
  for (let match; (match = tokenPattern.exec(text));) {
    const { 0: word, 1: plainWord, 2: unspacedLetter, index: from } = match;
    const term = plainWord ? word.toLowerCase() : fold(word).replace(separators, '');
    if (!term) continue;
    const to = from + word.length;
    // Thai is often written with an invisible space between its words.
    if (unspacedLetter && unspacedEnd !== undefined && !invisible.test(text.slice(unspacedEnd, from)))
      tokens.push({ term: GAP, spelling: undefined, from: unspacedEnd, to: from });
    unspacedEnd = unspacedLetter ? to : undefined;
    const spelling = plainWord || unspacedLetter ? term : word.normalize('NFKC').toLowerCase();
    tokens.push({
      term: term.length > LONGEST_TERM ? Array.from(term).slice(0, LONGEST_TERM).join('') : term,
      spelling: spelling === term ? undefined : spelling,
      from,
      to,
    });
  }
  return tokens;
}

export function termsOf(text: string): string[] {
  return tokenize(text).map((token) => token.term);
}
