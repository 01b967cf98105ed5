import { ICalCalendar } from 'ical-generator';
import { dateOf, hasTime, type Moment } from './moment';

const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;

interface CalendarEvent {
  title: string;
  start: Moment;
  end?: Moment;
}

/** One event as an iCalendar file. Without an end, it lasts an hour, or the day. */
export function calendarFile({ title, start, end }: CalendarEvent): string {
  const allDay = !hasTime(start);
  // The library writes a day's UTC date, which is how `Date` reads a bare one.
  const timeOf = (moment: string) => (allDay ? new Date(moment.slice(0, 10)) : dateOf(moment)).getTime();
  const [from, to] = [timeOf(start), timeOf(end ?? start)];
  // The format's last day is not part of the event.
  const until = allDay ? Math.max(from, to) + DAY_MS : to > from ? to : from + HOUR_MS;
  const calendar = new ICalCalendar({ prodId: { company: 'Gloss', product: 'Gloss' } });
  calendar.createEvent({
    summary: title.replace(/[\s\p{Cc}]+/gu, ' '),
    allDay,
    start: new Date(from),
    end: new Date(until),
  });
  return `${calendar.toString()}\r\n`;
}
