export type PartOfSpeech = 'noun' | 'verb' | 'adjective' | 'adverb';

export interface Sense {
  definition: string;
  examples: string[];
  synonyms: string[];
  /** Pronunciation and grammar, where an added dictionary gives them. */
  label?: string;
  seeAlso?: string[];
}

export interface DictionaryEntry {
  headword: string;
  /** Null in a dictionary that the user added, whose articles are free text. */
  partOfSpeech: PartOfSpeech | null;
  senses: Sense[];
  /** The dictionary's name. */
  source: string;
}

export interface Definition {
  entries: DictionaryEntry[];
  /** Near spellings, when there is no entry. */
  suggestions: string[];
}

export interface DictionaryInfo {
  id: string;
  name: string;
  wordCount: number;
}
