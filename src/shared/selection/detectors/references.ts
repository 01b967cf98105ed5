/** A digital object identifier, without the sentence's punctuation after it. */
export function doiIn(text: string): string | undefined {
  const doi = /\b10\.\d{4,9}\/[^\s"]+/.exec(text)?.[0].replace(/[.,;:!?]+$/, '');
  return doi?.includes('(') ? doi.replace(/(?<=\)[^(]*)\)$/, '') : doi?.replace(/[)\]]+$/, '');
}

function isIsbn(code: string): boolean {
  const digits = Array.from(code, (digit) => (digit === 'X' ? 10 : Number(digit)));
  const sum = (weight: (index: number) => number) =>
    digits.reduce((total, digit, index) => total + digit * weight(index), 0);
  if (/^\d{9}[\dX]$/.test(code)) return sum((index) => 10 - index) % 11 === 0;
  return /^97[89]\d{10}$/.test(code) && sum((index) => (index % 2 ? 3 : 1)) % 10 === 0;
}

/** One in eleven ten-digit numbers passes the check, so the short form needs its label or its four groups. */
export function isbnIn(text: string): string | undefined {
  const labelled = /\bISBN(?:-1[03])?:? ?(\d[\d -]{8,15}[\dX])\b/i.exec(text)?.[1];
  const candidates = [labelled, ...(text.match(/\b97[89](?:[ -]?\d){10}\b|\b\d+-\d+-\d+-[\dX]\b/g) ?? [])];
  return candidates.map((candidate) => candidate?.replace(/[ -]/g, '').toUpperCase() ?? '').find(isIsbn);
}
