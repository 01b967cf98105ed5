import type { Definition, DictionaryEntry } from '../../shared/api/lookup';
import { nearSpellings } from '../../shared/query/spelling';
import { headwordIn, lookupText } from '../../shared/selection/lookup-text';
import type { WordNetFiles } from '../ports';
import { englishWords } from './spelling';
import { defineInWordNet } from './wordnet';

const MOST_SUGGESTIONS = 6;

export interface Dictionaries {
  wordNet: WordNetFiles;
  /** All those that the user has added, as one. */
  added: { lookUp(word: string): DictionaryEntry[]; wordsLike(word: string): string[] };
}

/** WordNet's entries and then those of the user's dictionaries, or else near spellings that do have one. */
export async function define({ wordNet, added }: Dictionaries, text: string): Promise<Definition> {
  const word = headwordIn(lookupText(text).text);
  if (!word) return { entries: [], suggestions: [] };
  const entries = [...defineInWordNet(wordNet, word), ...added.lookUp(word)];
  if (entries.length > 0) return { entries, suggestions: [] };

  const lower = word.toLowerCase();
  const english = nearSpellings(lower, await englishWords(), 2 * MOST_SUGGESTIONS);
  const candidates = [
    ...english.filter((candidate) => defineInWordNet(wordNet, candidate).length > 0),
    ...added.wordsLike(lower),
  ];
  return { entries, suggestions: nearSpellings(lower, candidates, MOST_SUGGESTIONS) };
}
