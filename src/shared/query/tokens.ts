import { messages } from '../messages';
import { readConditions, type Condition, type Feature, type TypedCondition } from './syntax';

/** A token is kept as the text that was typed for it, so that a search is always one string. */
export function conditionOf(token: string): Condition {
  return readConditions(token)[0] ?? { kind: 'word', value: token };
}

/** What a token reads as, apart from its `tokenPrefixes`. */
export function tokenLabel({ kind, value, negated }: Condition): string {
  const { tokens, periods } = messages.search;
  switch (kind) {
    case 'title':
    case 'phrase':
      return tokens[kind](value);
    case 'created':
    case 'edited':
      return tokens[kind](
        periods[value] ?? value.replace(/^\.\./, '… ').replace(/\.\.$/, ' …').replace('..', ' – '),
      );
    case 'has':
      return tokens[negated ? 'lacks' : 'has'][value as Feature];
    case 'is':
      return tokens.is[value as keyof typeof tokens.is];
    default:
      return value;
  }
}

export function tokenPrefixes({ kind, negated, isAlternative }: Condition): string[] {
  const { or, not } = messages.search.tokens;
  return [...(isAlternative ? [or] : []), ...(negated && kind !== 'has' ? [not] : [])];
}

export function spokenToken(condition: Condition): string {
  return [...tokenPrefixes(condition), (condition.kind === 'tag' ? '#' : '') + tokenLabel(condition)].join(
    ' ',
  );
}

/** A search in words, as for its name. */
export const describeQuery = (query: string) => readConditions(query).map(spokenToken).join(' ');

const isFinishedToken = (text: string, { kind, to }: TypedCondition) =>
  kind !== 'word' && /\s/.test(text.charAt(to));

/** The tokens that a search starts with, each followed by one space, and the rest. Joined again, they are the search. */
export function splitQuery(query: string): { tokens: string[]; text: string } {
  const tokens: string[] = [];
  let start = 0;
  for (const condition of readConditions(query)) {
    if (condition.from !== start || condition.kind === 'word' || query[condition.to] !== ' ') break;
    tokens.push(query.slice(start, condition.to));
    start = condition.to + 1;
  }
  return { tokens, text: query.slice(start) };
}

/** The runs of finished syntax that can leave some text as tokens without changing what it means. */
export function liftableTokens(text: string): TypedCondition[][] {
  const clauses: TypedCondition[][] = [];
  for (const condition of readConditions(text)) {
    const last = condition.isAlternative ? clauses.at(-1) : undefined;
    if (last) last.push(condition);
    else clauses.push([condition]);
  }
  const awaitsAlternative = (clause: TypedCondition[]) => /^\s+OR\s*$/.test(text.slice(clause.at(-1)?.to));
  // Text that starts with `OR` belongs with the last token, so no other may come between them.
  if (clauses[0]?.[0]?.isAlternative && !clauses[0].every((condition) => isFinishedToken(text, condition)))
    return [];
  return clauses.filter(
    (clause) => clause.every((condition) => isFinishedToken(text, condition)) && !awaitsAlternative(clause),
  );
}
