import { expect, test } from 'vitest';
import { markedWords, openNotebook } from '../../../support/unit.js';

test.each([
  ['预算', ['明天下午开预算会议', '预算已批准'], ['预计算法']],
  ['预算', ['预算'], ['干预，算了', '干预 算了']],
  ['预', ['明天的预算'], ['算法']],
  ['明天下午开预算', ['我们明天下午开预算会议'], ['明天下午没有预算']],
  ['会议，预算', ['明天下午开预算会议'], ['预算已批准']],
  ['𠮷野家', ['𠮷野家で食べる'], ['吉野家']],
  ['東京タワー', ['昨日東京タワーへ'], ['東京のタワー']],
  ['iphone手机', ['新iPhone 手机壳'], ['手机 iPhone']],
  ['ตลาดน้ำ', ['ไปตลาด\u200bน้ำ'], ['ตลาดนัด']],
  ['한글', ['한글날'.normalize('NFD')], ['하느글']],
  ['مَدْرَسَة', ['مدرسة', 'مـدرسـة'], []],
  ['احمد', ['أحمد'], []],
  ['سؤال', ['سؤال'], ['سوال']],
  ['שָׁלוֹם', ['שלום'], []],
  ['कल', ['कल'], ['काल']],
  ['οδος', ['ΟΔΌΣ'], []],
  ['viet', ['Việt'], []],
  ['office', ['oﬃce', 'of\u00adfice'], []],
  ['👍', ['ok👍🏽'], ['ok👎']],
  ['🇩🇪', ['in 🇩🇪'], ['in 🇪🇸🇩🇰']],
  ['★', ['five ★'], ['five']],
  ['C++', ['C++17', '学习C++入门'], ['C and more']],
  ['C#', ['C#入门'], ['C#x']],
  ['--force', ['push --force'], ['push']],
  ['OR', ['this or that'], ['this']],
  ['NEAR(a b)', ['near a b'], ['near b']],
  ['has:wings', ['it has: wings'], ['wings it has']],
  ['#12', ['bug 12'], ['bug']],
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
  for (const hit of items) expect(hit.match.title.marks).not.toEqual([]);
});

test.each([
  ['creme', 'a Cre\u0300me b', ['Cre\u0300me']],
  ['lodz', '🙂 İİ ß Łódź.', ['Łódź']],
  ['strasse x', 'ﬁ Straße x', ['Straße', 'x']],
  ['预算', '𠮷明天预算会', ['预算']],
  ['مدرسة', 'في مَدْرَسَة هنا', ['مَدْرَسَة']],
  ['❤ 👍', 'I ❤\ufe0f it 👍🏽', ['❤\ufe0f', '👍🏽']],
  ['ガイド', 'のｶﾞｲﾄﾞです', ['ｶﾞｲﾄﾞ']],
  ['tea -milk OR "a b" title:top', 'tea, a b, top milky', ['tea', 'a b']],
])('%s marks the original letters of %s', async (query, text, marked) => {
  const { add, call } = openNotebook();
  await add(`Top\n\n${'Some filler. '.repeat(40)}${text}`);
  const [{ match }] = (await call('notes.search', { query })).items;
  expect(markedWords(match.snippet)).toEqual(marked);
  expect(match.snippet.text).toMatch(/^…/);
});
