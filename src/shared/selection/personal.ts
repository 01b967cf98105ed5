import { findAddresses } from './address';

export type PersonalKind = 'email' | 'phone' | 'ssn' | 'card' | 'iban' | 'key';

function passesLuhn(digits: string): boolean {
  const sum = Array.from(digits, Number)
    .reverse()
    .reduce((total, digit, index) => total + (index % 2 ? digit * 2 - (digit > 4 ? 9 : 0) : digit), 0);
  return sum % 10 === 0;
}

/** Every run of whole groups that a match holds, since other numbers may stand on either side of the one sought. */
function* runsOfGroups(match: string): Generator<string> {
  const groups = match.split(/[ .-]/);
  for (let first = 0; first < groups.length; first++) {
    for (let last = first; last < Math.min(groups.length, first + 10); last++)
      yield groups.slice(first, last + 1).join('');
  }
}

function hasRun(text: string, pattern: RegExp, test: (run: string) => boolean): boolean {
  return (text.match(pattern) ?? []).some((match) => [...runsOfGroups(match)].some(test));
}

function isIban(run: string): boolean {
  if (!/^[a-z]{2}\d\d[a-z\d]{11,30}$/i.test(run)) return false;
  const digits = (run.slice(4) + run.slice(0, 4)).replace(/[a-z]/gi, (letter) =>
    String(parseInt(letter, 36)),
  );
  return BigInt(digits) % 97n === 1n;
}

const knownKey =
  /\b(?:[sprk]k[-_][\w-]{16,}|gh[opsur]_\w{20,}|github_pat_\w{20,}|glpat-[\w-]{16,}|xox[a-z]-[\w-]{10,}|A[KS]IA[A-Z\d]{16}|AIza[\w-]{30,}|eyJ[\w-]{8,}\.[\w-]{8,})|PRIVATE KEY-----/;
const labelledSecret = /(?:api[ _-]?key|secret|token|passw(?:or)?d)["']?\s*[:=]\s*\S{6,}/i;

/** Long, and changing between letters and digits more often than any word or name in code does. */
function looksRandom(word: string): boolean {
  return word.length >= 24 && (word.match(/\d[a-z]|[a-z]\d/gi)?.length ?? 0) >= 4;
}

function isPhoneLike(match: string): boolean {
  const digits = match.replace(/\D/g, '').length;
  const isDateOrSpan = /^\d{4}-\d\d-\d\d\b|^\d\d?[./-]\d\d?[./-]\d{4}\b|^\d{4} ?- ?\d{4}$/.test(match);
  const isAmount = /^\d+\.\d+$/.test(match);
  const isLocal = /^\d{3}-\d{4}$/.test(match);
  return !isDateOrSpan && !isAmount && (isLocal || (digits >= 8 && digits <= 15));
}

// In order of how sure each is, since a card number also looks like a phone number.
const tests: Record<PersonalKind, (text: string) => boolean> = {
  iban: (text) => hasRun(text, /\b[a-z]{2}\d\d[a-z\d -]{11,50}/gi, isIban),
  card: (text) => hasRun(text, /\d[\d .-]{11,}\d/g, (run) => /^[2-6]\d{12,18}$/.test(run) && passesLuhn(run)),
  ssn: (text) => /(?<!\d)(?!000|666)\d{3}[- ](?!00)\d\d[- ](?!0000)\d{4}(?!\d)/.test(text),
  key: (text) => knownKey.test(text) || labelledSecret.test(text) || text.split(/[^\w+-]/).some(looksRandom),
  email: (text) => findAddresses(text).some(({ kind }) => kind === 'email') || /\w@[\w-]+\.\w/.test(text),
  phone: (text) => (text.match(/\d[\d ()./-]{5,}\d/g) ?? []).some(isPhoneLike),
};

/** What in a text looks personal, if anything. It errs towards yes, since that costs only a question. */
export function personalKindIn(text: string): PersonalKind | undefined {
  const plain = text.normalize('NFKC').replace(/[‐-―−]/g, '-');
  return (Object.keys(tests) as PersonalKind[]).find((kind) => tests[kind](plain));
}
