import { fold } from './fold';

export interface Range {
  from: number;
  to: number;
}

/** A folded term, and where it stands in the original text. */
export interface Token extends Range {
  term: string;
}

const unspacedScript = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}ーｰ]`;
const spacedLetter = String.raw`(?!${unspacedScript})[\p{L}\p{N}]`;

const tokenPattern = new RegExp(
  [
    // A word, with the signs that make `C++` and `C#` words of their own.
    String.raw`${spacedLetter}(?:[a-zA-Z]|${spacedLetter}|[\p{M}\u00ad])*(?:(?:\+\+|#)(?![\p{L}\p{N}]))?`,
    // Where no spaces part the words, each letter is a term, so a word of any length is a phrase.
    String.raw`(?=[\p{L}\p{N}])${unspacedScript}(?:[\p{M}\u1160-\u11ff]|\uff9e|\uff9f)*`,
    String.raw`\p{Regional_Indicator}{2}|\p{Extended_Pictographic}\ufe0f?`,
  ].join('|'),
  'gu',
);

// Compatibility forms such as ½ and ﷺ fold to text with punctuation or spaces, which would split the term.
const separators = /[^a-z\d+#\u0080-\uffff]/g;

export function* tokenize(text: string): Generator<Token> {
  for (const { 0: word, index } of text.matchAll(tokenPattern)) {
    const term = fold(word).replace(separators, '');
    if (term) yield { term, from: index, to: index + word.length };
  }
}

export function termsOf(text: string): string[] {
  return Array.from(tokenize(text), (token) => token.term);
}
