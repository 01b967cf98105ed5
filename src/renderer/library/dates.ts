import { messages } from '../../shared/messages';

const DAY_MS = 86_400_000;

const formats = {
  time: new Intl.DateTimeFormat(undefined, { timeStyle: 'short' }),
  weekday: new Intl.DateTimeFormat(undefined, { weekday: 'long' }),
  thisYear: new Intl.DateTimeFormat(undefined, { month: 'short', day: 'numeric' }),
  date: new Intl.DateTimeFormat(undefined, { dateStyle: 'medium' }),
};

const midnight = (time: number) => new Date(time).setHours(0, 0, 0, 0);

/** As little of a date as tells it from the others in a list. */
export function shortDate(time: number, now = Date.now()): string {
  const daysAgo = Math.round((midnight(now) - midnight(time)) / DAY_MS);
  if (daysAgo === 0) return formats.time.format(time);
  if (daysAgo === 1) return messages.library.yesterday;
  if (daysAgo > 1 && daysAgo < 7) return formats.weekday.format(time);
  return formats[new Date(time).getFullYear() === new Date(now).getFullYear() ? 'thisYear' : 'date'].format(
    time,
  );
}

export function longDate(time: number, dateStyle: 'long' | 'medium' = 'long'): string {
  return new Date(time).toLocaleString(undefined, { dateStyle, timeStyle: 'short' });
}
