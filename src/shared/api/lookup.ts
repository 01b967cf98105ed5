import * as v from 'valibot';
import { MAX_QUERY_LENGTH } from '../query/syntax';
import { servedBy, takes } from './declare';
import { id, nothing, text } from './fields';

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

/** Definitions and spellings. */
export const lookupApi = servedBy('lookup', {
  'dictionary.define': takes(v.object({ text: text(MAX_QUERY_LENGTH) })).gives<Definition>(),
  'dictionary.notice': takes(nothing).gives<string>(),
  'dictionary.list': takes(nothing).gives<DictionaryInfo[]>(),
  'dictionary.add': takes(v.object({ uploadId: id })).gives<DictionaryInfo[]>(),
  'dictionary.remove': takes(v.object({ dictionaryId: id })).givesNothing(),
  'spelling.suggest': takes(v.object({ word: text(100) })).gives<string[]>(),
});
