import { tokenize, type Token } from '../text/tokenize';
import { readConditions, type TypedCondition } from './syntax';

/** Words that must stand side by side. With `prefix`, the last one may be the start of a longer word. */
export interface Phrase {
  words: Pick<Token, 'term' | 'spelling'>[];
  prefix: boolean;
}

/** A condition, with its words if it is one on text. */
export interface QueryTerm extends TypedCondition {
  phrase?: Phrase;
}

/** A note matches when it meets some term of every clause. With no clause, none does. */
export type Query = QueryTerm[][];

/** Any text is a valid query. */
export function parseQuery(text: string): Query {
  const query: Query = [];
  for (const condition of readConditions(text)) {
    const { kind, value, negated, isOpen, to, isAlternative } = condition;
    const prefix = kind === 'title' || (isOpen && to === text.length && !negated);
    const isText = kind === 'word' || kind === 'phrase' || kind === 'title';
    const term = isText ? { ...condition, phrase: { words: tokenize(value), prefix } } : condition;
    const last = query.at(-1);
    if (isAlternative && last) last.push(term);
    else query.push([term]);
  }
  return query;
}

/** Reads text from a note, in which nothing is syntax and every word is whole. */
export function literalQuery(text: string): Query {
  return Array.from(text.matchAll(/\S+/g)).flatMap(({ 0: value, index: from }): Query => {
    const phrase = { words: tokenize(value), prefix: false };
    const term = { kind: 'word', value, from, to: from + value.length, isOpen: false, phrase } as const;
    return phrase.words.length > 0 ? [[term]] : [];
  });
}

/** The words to highlight in a result. */
export function phrasesIn(query: Query, place: 'title' | 'body' = 'body'): Phrase[] {
  return query
    .flat()
    .flatMap(({ kind, negated, phrase }) =>
      phrase && !negated && (kind !== 'title' || place === 'title') ? phrase : [],
    );
}
