import { locale } from '../locale/formats';

/** A day (`2026-12-25`) or a minute (`2026-12-25T15:00`) on the user's own clock, wherever they are. */
export type Moment = string;

export const momentPattern = /^\d{4}-\d\d-\d\d(?:T\d\d:\d\d)?$/;

export const hasTime = (moment: Moment) => moment.includes('T');

/** With no time given, `Date` would read a day as starting in Greenwich. */
export const dateOf = (moment: Moment) => new Date(hasTime(moment) ? moment : `${moment}T00:00`);

/** `Date` would take 30 February for a day in March. */
export function isMoment(text: string): boolean {
  return momentPattern.test(text) && toMoment(dateOf(text)) === text.slice(0, 10);
}

export function toMoment(date: Date, { withTime = false } = {}): Moment {
  const pad = (number: number, length = 2) => String(number).padStart(length, '0');
  const day = `${pad(date.getFullYear(), 4)}-${pad(date.getMonth() + 1)}-${pad(date.getDate())}`;
  return withTime ? `${day}T${pad(date.getHours())}:${pad(date.getMinutes())}` : day;
}

export function formatMoment(moment: Moment, dateStyle: 'medium' | 'full' = 'medium'): string {
  return dateOf(moment).toLocaleString(locale(), {
    dateStyle,
    timeStyle: hasTime(moment) ? 'short' : undefined,
  });
}
