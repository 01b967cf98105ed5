import type { Definition } from '../../shared/dictionary';
import { call } from '../host/host';

let early: { word: string; definition: Promise<Definition> } | undefined;

/** Starts a look-up now, so that it runs while its panel is drawn. */
export function startDefining(word: string): void {
  early = { word, definition: call('dictionary.define', { text: word }) };
}

export function definitionOf(word: string): Promise<Definition> {
  const started = early?.word === word ? early.definition : undefined;
  early = undefined;
  return started ?? call('dictionary.define', { text: word });
}
