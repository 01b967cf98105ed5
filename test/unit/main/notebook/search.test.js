import { expect, test } from 'vitest';
import { markedWords, openNotebook } from '../../../support/unit.js';

test.each([
  ['预算', ['明天下午开预算会议', '预算已批准'], ['预计算法']],
  ['会议 预算', ['明天下午开预算会议'], ['预算已批准']],
  ['ตลาด', ['พรุ่งนี้ไปตลาดน้ำ'], []],
  ['바다', ['푸른바다에서'], ['바람이 분다']],
  ['creme', ['Crème', 'Cre\u0300me'], []],
  ['lodz', ['Łódź'], []],
  ['izmir', ['İzmir'], []],
  ['ırmak', ['IRMAK'], []],
  ['hauptstrasse', ['Hauptstraße'], []],
  ['Hauptstraße', ['hauptstrasse'], []],
  ['مدرسة', ['مَدْرَسَة'], []],
  ['שלום', ['שָׁלוֹם'], []],
  ['かき', ['かき'], ['かぎ', 'かき\u3099']],
  ['мой', ['мой'], ['мои']],
  ['abc12', ['ＡＢＣ１２'], []],
  ['ガイド', ['ｶﾞｲﾄﾞ'], ['カイト']],
  ['✅', ['done✅today'], ['done today']],
  ['❤', ['I ❤ it', 'I ❤\ufe0f it'], []],
  ['C++', ['C++ tips'], ['C# tips', 'vitamin C']],
  ['C#', ['C# tips'], ['C++ tips', 'vitamin C']],
  ['x-ray', ['an x-ray'], ['ray of x']],
  ['INV-2041', ['INV-2041 paid'], ['INV-2042']],
  ["don't", ["don't go", 'don’t stay'], []],
  ['"green tea"', ['green tea'], ['tea is green']],
  ['“green tea”', ['green tea'], ['tea is green']],
  ['"green', ['green tea'], []],
  ['AND', ['this AND that'], ['this or that']],
  ['a:b', ['a:b testing'], ['b only']],
  ["'; DROP TABLE notes; --", ['drop table notes'], []],
  ['*', [], ['anything']],
  ['(', [], ['anything']],
])('%s finds %j and not %j', async (query, found, notFound) => {
  const { add, call } = openNotebook();
  const [welcome] = (await call('notes.list')).items;
  for (const text of [...found, ...notFound]) await add(text);
  const { items } = await call('notes.search', { query, exceptNoteId: welcome.id });
  expect(items.map((hit) => hit.title).sort()).toEqual([...found].sort());
});

test('a title match ranks first, and the original letters are highlighted', async () => {
  const { add, call } = openNotebook();
  await add('Cre\u0300me notes\n\nShort.');
  await add(`Desserts\n\n${'Some filler. '.repeat(40)}In Łódź, the crème is best.`);
  const [first, second] = (await call('notes.search', { query: 'creme' })).items;
  expect(markedWords(first.match.title)).toEqual(['Cre\u0300me']);
  expect(markedWords(second.match.snippet)).toEqual(['crème']);
  expect(second.match.snippet.text).toMatch(/^….*Łódź, the crème is best\.$/);
});

test('only the last typed word is a prefix, and no word of a selection is', async () => {
  const { add, titlesFor } = openNotebook();
  await add('kingfisher nesting');
  expect(await titlesFor('kingfisher nes')).toEqual(['kingfisher nesting']);
  expect(await titlesFor('kingf nesting')).toEqual([]);
  expect(await titlesFor('kingfisher nes', { literal: true })).toEqual([]);
});

test('the trash is searched only from the trash', async () => {
  const { add, call, titlesFor } = openNotebook();
  await call('note.update', { noteId: await add('old kestrel'), trashed: true });
  expect(await titlesFor('kestrel')).toEqual([]);
  expect(await titlesFor('kestrel', { scope: { kind: 'trash' } })).toEqual(['old kestrel']);
});
