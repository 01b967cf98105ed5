export type PartOfSpeech = 'noun' | 'verb' | 'adjective' | 'adverb';

export interface Sense {
  definition: string;
  examples: string[];
  synonyms: string[];
}

export interface DictionaryEntry {
  headword: string;
  partOfSpeech: PartOfSpeech;
  senses: Sense[];
}

export interface Definition {
  entries: DictionaryEntry[];
}
