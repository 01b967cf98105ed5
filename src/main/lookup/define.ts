import type { Definition } from '../../shared/dictionary';
import { nearSpellings } from '../../shared/query/spelling';
import { headwordIn, lookupText } from '../../shared/selection/lookup-text';
import { withDictionaries } from './dictionaries/shelf';
import { englishWords } from './spelling';
import { defineInWordNet } from './wordnet';

const MOST_SUGGESTIONS = 6;

/** WordNet's entries and then those of the user's dictionaries, or else near spellings that do have one. */
export async function define(folder: string, text: string): Promise<Definition> {
  const word = headwordIn(lookupText(text).text);
  if (!word) return { entries: [], suggestions: [] };
  const entries = [...defineInWordNet(word), ...withDictionaries(folder, (added) => added.lookUp(word))];
  if (entries.length > 0) return { entries, suggestions: [] };

  const lower = word.toLowerCase();
  const english = nearSpellings(lower, await englishWords(), 2 * MOST_SUGGESTIONS);
  const candidates = [
    ...english.filter((candidate) => defineInWordNet(candidate).length > 0),
    ...withDictionaries(folder, (added) => added.wordsLike(lower)),
  ];
  return { entries, suggestions: nearSpellings(lower, candidates, MOST_SUGGESTIONS) };
}
