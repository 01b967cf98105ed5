import { messages } from '../messages';
import { fold } from '../text/fold';
import { isTagLabel, tagKey, type TagCount } from '../text/tag-labels';
import { parsePeriod } from './periods';
import { features, readConditions, states, type Condition } from './syntax';
import { tokenLabel } from './tokens';

/** A token that could take the place of the search's text from `from` on. */
export interface TokenSuggestion {
  condition: Condition;
  from: number;
}

const MOST_TAGS = 7;

/** The tags that some typed letters start, or start a part of: the very tag first, then the most used. */
export function tagsStarting(tags: TagCount[], typed: string): TagCount[] {
  const start = fold(typed);
  const rank = (label: string) =>
    tagKey(label) === tagKey(typed) ? 0 : fold(label).startsWith(start) ? 1 : 2;
  return tags
    .filter(({ label }) => [fold(label), ...fold(label).split(/[/ ]/)].some((part) => part.startsWith(start)))
    .sort((a, b) => rank(a.label) - rank(b.label) || b.count - a.count)
    .slice(0, MOST_TAGS);
}

const tagConditions = (tags: TagCount[], typed: string) =>
  tagsStarting(tags, typed).map(({ label }): Condition => ({ kind: 'tag', value: label }));

const fixedFilters: Condition[] = [
  ...(['edited', 'created'] as const).flatMap((kind) =>
    Object.keys(messages.search.periods).map((value) => ({ kind, value })),
  ),
  ...features.map((value) => ({ kind: 'has', value }) as const),
  ...states.map((value) => ({ kind: 'is', value }) as const),
];

/** What to offer before anything is typed. */
export function usualTokens(tags: TagCount[]): Condition[] {
  const isUsual = ({ kind, value }: Condition) =>
    kind === 'has' || value === 'pinned' || (kind === 'edited' && ['today', 'past 7 days'].includes(value));
  return [...tagConditions(tags, '').slice(0, 3), ...fixedFilters.filter(isUsual)];
}

/** Ways to finish the syntax that the text ends in, such as `#tra` or `has:`. */
export function syntaxCompletions(text: string, tags: TagCount[]): TokenSuggestion[] {
  const unfinished =
    /(?<!\S)(-?)(?:[#＃]|(tag|has|is|created|edited):)(?:"([^"]*)|((?:(?:this|last|past) )?[^\s"]*))$/i.exec(
      text,
    );
  if (!unfinished) return [];
  const { 1: minus, 2: name = 'tag', 3: quoted, 4: plain = '', index: from } = unfinished;
  const [kind, typed] = [name.toLowerCase(), quoted ?? plain];
  const conditions =
    kind === 'tag'
      ? tagConditions(tags, typed)
      : fixedFilters.filter((filter) => filter.kind === kind && filter.value.startsWith(typed.toLowerCase()));
  return conditions.map((condition) => ({ from, condition: { ...condition, negated: minus === '-' } }));
}

/** The tokens that plain words might be meant as. */
export function refinements(text: string, tags: TagCount[]): TokenSuggestion[] {
  const conditions = readConditions(text);
  if (conditions.length === 0)
    return usualTokens(tags).map((condition) => ({ condition, from: text.length }));
  const isPlain = ({ kind, negated, isAlternative }: Condition) =>
    kind === 'word' && !negated && !isAlternative;
  const words = conditions.slice(conditions.map(isPlain).lastIndexOf(false) + 1);
  const meanings = words.slice(-3).flatMap(({ from }) => {
    const typed = text.slice(from).trim();
    const isNamed = (filter: Condition) =>
      typed.length > 2 && ` ${fold(tokenLabel(filter))}`.includes(` ${fold(typed)}`);
    const dated = parsePeriod(typed)
      ? (['edited', 'created'] as const).map((kind) => ({ kind, value: typed.toLowerCase() }))
      : fixedFilters.filter(isNamed);
    return [...tagConditions(tags, typed).slice(0, 3), ...dated.slice(0, 3)].map((condition) => ({
      condition,
      from,
    }));
  });
  const [first] = words;
  if (!first) return meanings;
  const value = text.slice(first.from).trim();
  const kinds = words.length > 1 ? (['title', 'phrase'] as const) : (['title'] as const);
  return [...meanings, ...kinds.map((kind) => ({ condition: { kind, value }, from: first.from }))];
}

/** The token that Make Chip turns some selected text into. */
export function tokenFor(selected: string, tags: TagCount[]): Condition | undefined {
  const value = selected.trim();
  const [first, ...rest] = readConditions(value);
  if (!first) return undefined;
  if (first.kind !== 'word' && rest.length === 0) return first;
  if (isTagLabel(value) && tags.some(({ label }) => tagKey(label) === tagKey(value)))
    return { kind: 'tag', value };
  return { kind: parsePeriod(value) ? 'edited' : 'phrase', value };
}
