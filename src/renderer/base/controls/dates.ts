import { dateFormat } from '../../../shared/locale/formats';
import { messages } from '../../../shared/messages';

const DAY_MS = 86_400_000;

const formats = {
  time: { timeStyle: 'short' },
  weekday: { weekday: 'long' },
  thisYear: { month: 'short', day: 'numeric' },
  date: { dateStyle: 'medium' },
} as const;

const midnight = (time: number) => new Date(time).setHours(0, 0, 0, 0);

/** As little of a date as tells it from the others in a list. */
export function shortDate(time: number, now = Date.now()): string {
  const daysAgo = Math.round((midnight(now) - midnight(time)) / DAY_MS);
  if (daysAgo === 0) return dateFormat(formats.time).format(time);
  if (daysAgo === 1) return messages.library.yesterday;
  if (daysAgo > 1 && daysAgo < 7) return dateFormat(formats.weekday).format(time);
  const isThisYear = new Date(time).getFullYear() === new Date(now).getFullYear();
  return dateFormat(formats[isThisYear ? 'thisYear' : 'date']).format(time);
}

export function longDate(time: number, dateStyle: 'long' | 'medium' = 'long'): string {
  return dateFormat({ dateStyle, timeStyle: 'short' }).format(time);
}
