import { isMap, parseDocument } from 'yaml';
import { isTagLabel } from '../../shared/document/tags';
import type { NoteRow } from '../notebook/note-rows';

export interface FrontMatter {
  /** The YAML as written, so that keys Gloss has no use for are kept. */
  source: string;
  title?: string;
  tags: string[];
  createdAt?: number;
  editedAt?: number;
}

const block = /^---[ \t]*\n(.*?)\n(?:---|\.\.\.)[ \t]*(?:\n|$)/s;

function textOf(value: unknown): string | undefined {
  return (typeof value === 'string' && value.trim()) || undefined;
}

/** Only year-first dates: 01/02/2024 could be either of two days. */
function timeOf(value: unknown): number | undefined {
  const text = textOf(value) ?? '';
  const time = /^\d{4}-\d\d-\d\d/.test(text) ? Date.parse(text.length === 10 ? `${text}T00:00` : text) : NaN;
  return Number.isNaN(time) ? undefined : time;
}

function tagsOf(value: unknown): string[] {
  const listed: unknown[] = Array.isArray(value) ? value : (textOf(value)?.split(',') ?? []);
  return listed.map((tag) => textOf(tag)?.replace(/^#/, '') ?? '').filter(isTagLabel);
}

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

  const values = yaml.toJS() as Record<string, unknown>;
  const frontMatter = {
    source,
    title: textOf(values.title),
    tags: tagsOf(values.tags),
    createdAt: timeOf(values.created ?? values.date),
    editedAt: timeOf(values.updated ?? values.modified),
  };
  return { body: text.slice(whole.length), frontMatter };
}

/** A note's dates and pin, among whatever other keys it was imported with. */
export function writeFrontMatter(note: NoteRow, imported?: string | null): string {
  const yaml = parseDocument(imported ?? '', { schema: 'failsafe' });
  // The note's own text has these now, and may have changed them.
  if (isMap(yaml.contents)) for (const key of ['title', 'tags', 'modified', 'pinned']) yaml.delete(key);
  yaml.set('created', new Date(note.created_at).toISOString());
  yaml.set('updated', new Date(note.edited_at).toISOString());
  if (note.pinned) yaml.set('pinned', 'true');
  return `---\n${yaml.toString({ lineWidth: 0 })}---\n\n`;
}
