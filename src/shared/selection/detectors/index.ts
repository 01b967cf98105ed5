import { calculate } from './arithmetic';
import { looksLikeCode } from './code';
import { dateIn, type FoundDate } from './dates';
import { phoneIn } from './phone';
import { doiIn, isbnIn } from './references';
import { convertUnits } from './units';

export { dateIn };

/** What a selection is, beyond an address. */
export interface Detected {
  phone?: string;
  date?: FoundDate;
  answer?: string;
  doi?: string;
  isbn?: string;
  isCode?: boolean;
}

/** A passage is prose, whatever it mentions. The bound also keeps the cost of detection fixed. */
const LONGEST_EXAMINED = 250;

/** Digits can be read in many ways, so the surest reading wins: a check digit, then a whole sum, a date, a phone. */
export function detect(selected: string, now: Date, locale: string): Detected {
  const text = selected.trim();
  if (text.length > LONGEST_EXAMINED) return { isCode: looksLikeCode(text) };
  const [doi, isbn] = [doiIn(text), isbnIn(text)];
  if (doi ?? isbn) return { doi, isbn };
  const answer = calculate(text) ?? convertUnits(text);
  if (answer) return { answer };
  if (looksLikeCode(text)) return { isCode: true };
  const date = dateIn(text, now, locale);
  return { date, phone: phoneIn(date ? text.replace(date.text, ' ') : text, locale) };
}
