import type { Definition } from '../../../shared/api/lookup';
import { call, onHostEvent } from '../host/host';

let early: { word: string; definition: Promise<Definition> } | undefined;

/** Starts a look-up ahead of its panel. If the panel never opens, nobody is waiting to hear of a failure. */
export function startDefining(word: string): void {
  if (early?.word === word) return;
  early = { word, definition: call('dictionary.define', { text: word }) };
  void Promise.allSettled([early.definition]);
}

export function definitionOf(word: string): Promise<Definition> {
  const started = early?.word === word ? early.definition : undefined;
  early = undefined;
  return started ?? call('dictionary.define', { text: word });
}

export function followDictionaries(): void {
  onHostEvent('dictionaries.changed', () => (early = undefined));
}
