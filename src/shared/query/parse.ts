import { termsOf } from './tokenize';

/** Terms that must stand side by side. With `prefix`, the last one may be the start of a longer word. */
export interface Phrase {
  terms: string[];
  prefix: boolean;
}

/** A note matches when it holds every phrase. */
export type Query = Phrase[];

const quotedOrWord = /["“”„]([^"“”„]*)(["“”„]?)|[^\s"“”„]+/g;

/** Reads what a user typed. Any text is a valid query; one with no words in it is empty. */
export function parseQuery(text: string): Query {
  return Array.from(text.matchAll(quotedOrWord), ({ 0: whole, 1: quoted, 2: closingQuote, index }) => ({
    terms: termsOf(quoted ?? whole),
    prefix: index + whole.length === text.length && !closingQuote,
  })).filter((phrase) => phrase.terms.length > 0);
}

/** Reads text from a note, in which nothing is syntax and every word is whole. */
export function literalQuery(text: string): Query {
  return text
    .split(/\s+/)
    .map((word) => ({ terms: termsOf(word), prefix: false }))
    .filter((phrase) => phrase.terms.length > 0);
}
