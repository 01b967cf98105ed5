import { writeFile } from 'node:fs/promises';
import { shell } from 'electron';
import type { CallParams } from '../../shared/api/calls';
import { GlossError } from '../../shared/errors';
import { messages } from '../../shared/messages';
import { temporaryPath } from './temporary-path';

/** Hands an event to whichever app opens .ics files. */
export async function addToCalendar(event: CallParams<'calendar.add'>): Promise<void> {
  const { calendarFile } = await import('../../shared/calendar/ics');
  const path = await temporaryPath('event.ics');
  await writeFile(path, calendarFile(event));
  const problem = await shell.openPath(path);
  if (problem) throw new GlossError('failed', messages.host.noCalendarApp(path, problem));
}
