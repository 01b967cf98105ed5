import * as chrono from 'chrono-node';
import { toMoment, type Moment } from '../../calendar/moment';

export interface FoundDate {
  start: Moment;
  end?: Moment;
  /** The part of the text that names the date. */
  text: string;
}

const parsers: Record<string, chrono.Chrono | undefined> = {
  de: chrono.de.casual,
  es: chrono.es.casual,
  fr: chrono.fr.casual,
  ja: chrono.ja.casual,
  nl: chrono.nl.casual,
  pt: chrono.pt.casual,
  ru: chrono.ru.casual,
  uk: chrono.uk.casual,
  zh: chrono.zh.casual,
};

function readsDayFirst(locale: string): boolean {
  const parts = new Intl.DateTimeFormat(locale).formatToParts(0).map((part) => part.type);
  return parts.indexOf('day') < parts.indexOf('month');
}

const parsersByLocale = new Map<string, chrono.Chrono[]>();

/** The locale's own language first, then English with the locale's order of day and month. */
function parsersFor(locale: string): chrono.Chrono[] {
  let found = parsersByLocale.get(locale);
  if (!found) {
    const own = parsers[new Intl.Locale(locale).language];
    found = [...(own ? [own] : []), readsDayFirst(locale) ? chrono.en.GB : chrono.en.casual];
    parsersByLocale.set(locale, found);
  }
  return found;
}

// The parser takes these for dates, but in a note they are mostly plain words, lengths of time, or measures.
const doubtful =
  /^(?:now|sat|sun|wed|mar|may|march|(?:in the |at )?(?:morning|afternoon|evening|night)|(?:for |about )?(?:an?|the|\d+|few) ?[a-z]+(?<![ap]m)|[\d.]+|\d+-\d+)$/i;

function momentOf(components: chrono.ParsedComponents): Moment {
  return toMoment(components.date(), { withTime: components.isCertain('hour') });
}

/** The first date or time in a text. One that names no year is the next to come. */
export function dateIn(text: string, now: Date, locale: string): FoundDate | undefined {
  const isMeant = (found: chrono.ParsedResult) =>
    !doubtful.test(found.text.trim()) ||
    /^\d+ ?(?:uhr|h\d)|^\d+\s+(?:jan|feb|mar|apr|may|ju[nl]|aug|sep|oct|nov|dec)/i.test(found.text);
  for (const parser of parsersFor(locale)) {
    const found = parser.parse(text, now, { forwardDate: true }).find(isMeant);
    if (found)
      return {
        start: momentOf(found.start),
        end: found.end ? momentOf(found.end) : undefined,
        text: found.text,
      };
  }
  return undefined;
}
