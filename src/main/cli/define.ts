import { define } from '../../core/lookup/define';
import type { DictionaryEntry } from '../../shared/api/lookup';
import { messages } from '../../shared/messages';
import { dictionariesOf } from '../lookup/sources';
import { print, printJson } from '../platform/terminal';
import { parseArguments, UsageError } from './arguments';

function formatEntry({ headword, partOfSpeech, senses, source }: DictionaryEntry): string[] {
  const text = messages.definition;
  const lines = senses.flatMap(({ definition, examples, synonyms }, index) => [
    ...`${String(index + 1).padStart(3)}. ${definition.replaceAll('\n', '\n     ')}`.split('\n'),
    ...examples.map((example) => `     ${text.example(example)}`),
    ...(synonyms.length > 0 ? [`     ${text.synonyms}: ${synonyms.join(', ')}`] : []),
  ]);
  return [`${headword} (${partOfSpeech ? text.partsOfSpeech[partOfSpeech] : source})`, ...lines];
}

export async function run(args: string[]): Promise<number> {
  const { values, positionals, folder } = parseArguments(args, { json: { type: 'boolean' } });
  if (positionals.length === 0) throw new UsageError(messages.cli.missingWord);
  const word = positionals.join(' ');
  const { entries, suggestions } = await define(dictionariesOf(folder), word);
  if (values.json) {
    printJson({ entries, suggestions });
    return 0;
  }
  for (const [index, entry] of entries.entries()) print(...(index > 0 ? [''] : []), ...formatEntry(entry));
  if (entries.length === 0) print(messages.cli.noDefinition(word));
  if (suggestions.length > 0) print(messages.cli.didYouMean(suggestions));
  return 0;
}
