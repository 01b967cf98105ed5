import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decodeText } from '../../../../src/main/transfer/formats/decode-text';

const inMarkup = (text) =>
  `<html><body><div class="the note"><p>The list for the shop: ${text}</p></div></body></html>`;

test.each([
  ['windows-1252', 'Crème\nA naïve café, déjà vu.'],
  [
    'windows-1250',
    'Příliš žluťoučký kůň se na louce napil vody, a pak ještě dlouho běžel přes pole, protože se bál.',
  ],
  ['windows-1251', inMarkup('купить молоко и хлеб на завтра')],
  ['shift_jis', inMarkup('明日の会議の資料を確認する')],
  ['gbk', inMarkup('我们明天下午在北京开会')],
  ['euc-kr', inMarkup('내일 서울에서 회의가 있습니다')],
])('a short text in %s is read, as a guess', (encoding, text) => {
  expect(decodeText(iconv.encode(text, encoding))).toMatchObject({
    text,
    guessedEncoding: expect.any(String),
  });
});

test('one stray byte does not spoil the rest of a file in UTF-8', () => {
  const bytes = Buffer.concat([Buffer.from('Crème brûlée '), Buffer.from([0xe9])]);
  expect(decodeText(bytes)).toMatchObject({ text: 'Crème brûlée \ufffd', guessedEncoding: 'utf-8' });
});

test('a file that the first release misread is still known by what it read', () => {
  expect(decodeText(iconv.encode('Crème\nA naïve café, déjà vu.\n', 'windows-1252')).identity).toContain(
    'Crčme',
  );
});
