/** From the first millisecond, up to but without the last. Either end may be infinite. */
export interface Period {
  start: number;
  end: number;
}

type Unit = 'day' | 'week' | 'month' | 'year';

const months = 'january february march april may june july august september october november december'.split(
  ' ',
);

function shifted(date: Date, unit: Unit, count: number): number {
  const by = (wanted: Unit) => (unit === wanted ? count : 0);
  const day = date.getDate() + by('day') + 7 * by('week');
  return new Date(date.getFullYear() + by('year'), date.getMonth() + by('month'), day).getTime();
}

/** The calendar's day, week, month or year that holds a date, or one some way from it. Weeks start on Monday. */
function calendarPeriod(date: Date, unit: Unit, offset = 0): Period {
  const first = new Date(date);
  if (unit === 'week') first.setDate(date.getDate() - ((date.getDay() + 6) % 7));
  if (unit === 'month' || unit === 'year') first.setDate(1);
  if (unit === 'year') first.setMonth(0);
  return { start: shifted(first, unit, offset), end: shifted(first, unit, offset + 1) };
}

function numbered(text: string): Period | undefined {
  const [whole, year, month, day] = /^([1-9]\d{3})(?:-(\d\d?)(?:-(\d\d?))?)?$/.exec(text) ?? [];
  const date = new Date(Number(year), Number(month ?? 1) - 1, Number(day ?? 1));
  // `Date` would read 30 February as a day in March.
  if (!whole || date.getMonth() !== Number(month ?? 1) - 1) return undefined;
  return calendarPeriod(date, day ? 'day' : month ? 'month' : 'year');
}

/** Without a year, the latest month of that name. */
function namedMonth(text: string, now: Date): Period | undefined {
  const [, name, year] = /^([a-z]{3,})(?: ([1-9]\d{3}))?$/.exec(text) ?? [];
  const month = months.findIndex((full) => name === full || name === full.slice(0, 3));
  if (month < 0) return undefined;
  return calendarPeriod(
    new Date(Number(year ?? now.getFullYear() - Number(month > now.getMonth())), month),
    'month',
  );
}

function relative(text: string, now: Date): Period | undefined {
  if (text === 'today' || text === 'yesterday') return calendarPeriod(now, 'day', text === 'today' ? 0 : -1);
  const [, which, count, unit] =
    /^(this|last|past)(?: ([1-9]\d{0,3}))? (day|week|month|year)s?$/.exec(text) ?? [];
  if (!unit) return undefined;
  if (!count && which !== 'past') return calendarPeriod(now, unit as Unit, which === 'last' ? -1 : 0);
  const { end } = calendarPeriod(now, 'day');
  return { start: shifted(new Date(end), unit as Unit, -Number(count ?? 1)), end };
}

/** Reads `2025-03`, `last week`, `past 30 days` and the like, or two of them around `..`, on the user's own clock. */
export function parsePeriod(text: string, now = new Date()): Period | undefined {
  const ends = text
    .toLowerCase()
    .replace(/(?<=[a-z])[-_]|[-_](?=[a-z])|\s+/g, ' ')
    .split('..')
    .map((end) => end.trim());
  const periods = ends.map((end) =>
    end ? (numbered(end) ?? relative(end, now) ?? namedMonth(end, now)) : { start: -Infinity, end: Infinity },
  );
  const [first, last] = [periods[0], periods.at(-1)];
  return first && last && ends.length <= 2 && ends.some(Boolean)
    ? { start: first.start, end: last.end }
    : undefined;
}
