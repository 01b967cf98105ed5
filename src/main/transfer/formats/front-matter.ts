import { isMap, parseDocument, stringify } from 'yaml';
import type { NoteRow } from '../../../core/notebook/note-rows';
import { messageOf } from '../../../shared/errors';

export interface FrontMatter {
  /** The YAML as written, so that keys Gloss has no use for are kept. */
  source: string;
  title?: string;
  tags: string[];
  aliases: string[];
  pinned: boolean;
  createdAt?: number;
  editedAt?: number;
  badDates: string[];
  /** Both dates are written as Gloss's export writes them. */
  hasExportedDates: boolean;
}

const block = /^---[ \t]*\n(.*?)\n(?:---|\.\.\.)[ \t]*(?:\n|$)/s;

function textOf(value: unknown): string | undefined {
  return (typeof value === 'string' && value.trim()) || undefined;
}

/** Only year-first dates: 01/02/2024 could be either of two days. */
export function timeOf(value: unknown): number | undefined {
  const text = textOf(value) ?? '';
  const day = /^\d{4}-\d\d-\d\d/.exec(text)?.[0];
  // `Date` would read 30 February as a day in March.
  if (!day || !(new Date(day).toJSON() as string | null)?.startsWith(day)) return undefined;
  const time = Date.parse(text === day ? `${day}T00:00` : text);
  return Number.isNaN(time) ? undefined : time;
}

function listOf(value: unknown): string[] {
  const listed: unknown[] = Array.isArray(value) ? value : (textOf(value)?.split(/,| (?=#)/) ?? []);
  return listed.flatMap((item) => textOf(item) ?? []);
}

/** Whether a value is all text, so that the note has taken the whole of it. */
const isTaken = (value: unknown) => [value].flat().every((item) => typeof item === 'string');

/** Parts a file's front matter from its body. What is not valid front matter stays in the body. */
export function splitFrontMatter(text: string): {
  body: string;
  frontMatter?: FrontMatter;
  problem?: string;
} {
  const { 0: whole = '', 1: source } = block.exec(text) ?? [];
  if (source === undefined) return { body: text };
  // The failsafe schema reads every value as text, so a title of `1.10` or `no` stays as written.
  const yaml = parseDocument(source, { schema: 'failsafe', prettyErrors: false });
  if (yaml.errors[0]) return { body: text, problem: yaml.errors[0].message };
  if (!isMap(yaml.contents)) return { body: text };

  let values;
  try {
    values = yaml.toJS() as Record<string, unknown>;
  } catch (error) {
    return { body: text, problem: messageOf(error) };
  }
  const dates = [values.created ?? values.date, values.updated ?? values.modified].map(textOf);
  const [createdAt, editedAt] = dates.map(timeOf);
  const frontMatter = {
    source,
    title: textOf(values.title),
    tags: listOf(values.tags ?? values.tag).map((tag) => tag.replace(/^#/, '')),
    aliases: listOf(values.aliases ?? values.alias),
    pinned: /^(?:true|yes)$/i.test(textOf(values.pinned) ?? ''),
    createdAt,
    editedAt,
    badDates: dates.flatMap((date) => (date && timeOf(date) === undefined ? date : [])),
    hasExportedDates: dates.every((date) => /T[\d:]{8}\.\d{3}Z$/.test(date ?? '')),
  };
  return { body: text.slice(whole.length), frontMatter };
}

/** For what another app says of a note that Gloss has no place for. An export gives it back. */
export function frontMatterOf(values: Record<string, string>): string | undefined {
  const stated = Object.entries(values).filter(([, value]) => value);
  return stated.length > 0 ? stringify(Object.fromEntries(stated), { lineWidth: 0 }).trimEnd() : undefined;
}

/** A note's dates and pin, among whatever other keys it was imported with. */
export function writeFrontMatter(note: NoteRow, imported?: string | null): string {
  const yaml = parseDocument(imported ?? '', { schema: 'failsafe' });
  const values = (yaml.toJS() ?? {}) as Record<string, unknown>;
  // An alias needs its anchor, which may stand in a key that goes.
  if (/(?:^|\s)&\S/.test(imported ?? '')) yaml.contents = yaml.createNode(values) as typeof yaml.contents;
  // The note itself now holds these values, and they may have changed since the import.
  for (const key of ['tags', 'tag', 'pinned']) if (key in values && isTaken(values[key])) yaml.delete(key);
  if (typeof values.title === 'string') yaml.delete('title');
  if (timeOf(values.modified) !== undefined) yaml.delete('modified');
  for (const key of ['created', 'updated']) {
    if (values[key] && timeOf(values[key]) === undefined) yaml.set(`${key}-as-written`, values[key]);
  }
  yaml.set('created', new Date(note.created_at).toISOString());
  yaml.set('updated', new Date(note.edited_at).toISOString());
  if (note.pinned) yaml.set('pinned', 'true');
  return `---\n${yaml.toString({ lineWidth: 0 })}---\n\n`;
}
