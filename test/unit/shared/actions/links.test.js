import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { GlossError } from '../../../../src/shared/errors';
import { commandForLink, linkFor } from '../../../../src/shared/actions/links';

test.each([
  ['gloss://note/3f-a_1', { id: 'note.open', argument: '3f-a_1' }],
  ['GLOSS://Note/Ab/', { id: 'note.open', argument: 'Ab' }],
  ['gloss://search/?q=green+tea%20%26%20%23x', { id: 'library.search', argument: 'green tea & #x' }],
  ['gloss://search?q=a%0Ab%', { id: 'library.search', argument: 'a b%' }],
  ['gloss://search', { id: 'library.search' }],
  ['gloss://new', { id: 'note.new' }],
  ['gloss://new?text=one%0D%0Atwo%1B&title=A%0AB&id=existing', { id: 'note.new', argument: 'A B\none\ntwo' }],
])('%s', (link, command) => expect(commandForLink(link)).toEqual(command));

test.each([
  'gloss:',
  'gloss://note',
  'gloss://note/../x',
  'gloss://note/a%20b',
  'gloss://new/abc',
  'gloss://erase/all',
])('%s is refused by name', (link) =>
  expect(() => commandForLink(link)).toThrow(`Gloss does not know the link ${link}.`),
);

test('a link past the limit is refused whole', () => {
  expect(() => commandForLink(`gloss://new?text=${'a'.repeat(100_000)}`)).toThrow(
    'at most 100,000 characters',
  );
});

test('no link does more than open, search or add', async () => {
  const piece = fc.oneof(
    fc.constantFrom('note/', 'a1', 'new', 'search', 'note.delete', '/', '?', '&', 'q=', 'text=', '%', '#'),
    fc.string(),
  );
  const links = await fc.sample(fc.array(piece, { maxLength: 4 }), { seed: 6, numRuns: 3_000 });
  const outcomes = links.map((pieces) => {
    try {
      return commandForLink(`gloss://${pieces.join('')}`).id;
    } catch (error) {
      return error instanceof GlossError ? 'refused' : error;
    }
  });
  expect(new Set(outcomes)).toEqual(new Set(['note.open', 'library.search', 'note.new', 'refused']));
});

test('text survives the way into a link and back', () => {
  const command = { id: 'library.search', argument: '"a&b" +c #d 100% 预算' };
  expect(commandForLink(linkFor(command))).toEqual(command);
  expect(linkFor({ id: 'note.delete' })).toBeUndefined();
});
