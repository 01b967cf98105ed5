import type { DictionaryEntry } from '../../shared/dictionary';
import { messages } from '../../shared/messages';
import { defineInWordNet } from '../lookup/wordnet';
import { parseArguments, UsageError } from './arguments';
import { print, printJson } from './output';

function formatEntry({ headword, partOfSpeech, senses }: DictionaryEntry): string {
  const text = messages.definition;
  const lines = senses.flatMap(({ definition, examples, synonyms }, index) => [
    `${String(index + 1).padStart(3)}. ${definition}`,
    ...examples.map((example) => `     ${text.example(example)}`),
    ...(synonyms.length > 0 ? [`     ${text.synonyms}: ${synonyms.join(', ')}`] : []),
  ]);
  return [`${headword} (${text.partsOfSpeech[partOfSpeech]})`, ...lines].join('\n');
}

export function run(args: string[]): number {
  const { values, positionals } = parseArguments(args, { json: { type: 'boolean' } });
  if (positionals.length === 0) throw new UsageError(messages.cli.missingWord);
  const word = positionals.join(' ');
  const entries = defineInWordNet(word);
  if (values.json) printJson({ entries });
  else print(entries.length > 0 ? entries.map(formatEntry).join('\n\n') : messages.cli.noDefinition(word));
  return 0;
}
