const ascii = /^[ -~]*$/;

// Only marks that a reader may leave out. Others make another letter (ぎ, й, and the vowels of Indic scripts).
const optionalMarks =
  /(?<=[\p{sc=Latin}\p{sc=Greek}\p{sc=Hebrew}\p{N}])\p{M}+|(?<=е)\u0308|(?<=\p{sc=Cyrillic})\u0301|[\u064b-\u0655\u0670]|\u0640|\p{Default_Ignorable_Code_Point}/gu;

// Letters that Unicode does not decompose.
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
