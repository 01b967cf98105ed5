const ascii = /^[ -~]*$/;

// Only marks that a reader may leave out. Others make another letter (ぎ, й, ؤ, and the vowels of Indic scripts).
const optionalMarks = new RegExp(
  [
    String.raw`(?<=[\p{sc=Latin}\p{sc=Greek}\p{sc=Hebrew}\p{N}])\p{M}+`,
    String.raw`(?<=е)\u0308|(?<=\p{sc=Cyrillic}\p{M}?)\u0301`,
    String.raw`[\u064b-\u0652\u0656-\u065f\u0670\u06d6-\u06ed]|(?<=ا\p{M}*)[\u0653-\u0655]|\u0640`,
    String.raw`\p{Default_Ignorable_Code_Point}|\p{Emoji_Modifier}`,
  ].join('|'),
  'gu',
);

// Letters that Unicode does not decompose, and those that Arabic and Persian keyboards give for one another.
const plainLetters: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ħ: 'h',
  ı: 'i',
  ς: 'σ',
  ٱ: 'ا',
  ی: 'ي',
  ک: 'ك',
};
const specialLetter = new RegExp(`[${Object.keys(plainLetters).join('')}]`, 'g');

/** The form in which words are compared: without case, width or accents. Notes and queries both use it. */
export function fold(word: string): string {
  if (ascii.test(word)) return word.toLowerCase();
  return word
    .normalize('NFKD')
    .toLowerCase()
    .replace(optionalMarks, '')
    .replace(specialLetter, (letter) => plainLetters[letter] ?? letter)
    .normalize('NFC');
}
