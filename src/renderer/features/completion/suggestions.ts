import { formatMoment, type Moment, toMoment } from '../../../shared/calendar/moment';
import { titleKey } from '../../../shared/document/plain-text';
import { locale } from '../../../shared/locale/formats';
import { messages } from '../../../shared/messages';
import { tagsStarting } from '../../../shared/query/suggestions';
import { fold } from '../../../shared/text/fold';
import { isBareTag, tagKey } from '../../../shared/text/tag-labels';
import { shortDate } from '../../base/controls/dates';
import { call } from '../../base/host/host';
import { knownTags } from '../../notes/list/overview';
import { useOpenNote } from '../../notes/open/open-note';
import { loadDetectors } from '../selection/load-detectors';
import { commandSuggestions } from './command-suggestions';
import type { Suggestion } from './suggestion';
import type { Trigger } from './trigger';

const MOST_SUGGESTED = 7;
const text = messages.chips;

function tagSuggestions(query: string): Suggestion[] {
  const existing = tagsStarting(knownTags(), query);
  const isNew = isBareTag(query) && !existing.some(({ label }) => tagKey(label) === tagKey(query));
  return [
    ...existing.map(({ label, count }) => ({ label, detail: messages.library.noteCount(count) })),
    ...(isNew ? [{ label: query, detail: text.newTag }] : []),
  ].map(({ label, detail }) => ({ title: label, detail, chip: { kind: 'tag', label } }));
}

async function noteSuggestions(query: string): Promise<Suggestion[]> {
  const label = query.trim();
  const exceptNoteId = useOpenNote.getState().noteId;
  const notes = (await call('notes.titled', { text: label, exceptNoteId, limit: MOST_SUGGESTED })).filter(
    ({ title }) => title,
  );
  const suggestions = notes.map(({ id, title, editedAt }): Suggestion => ({
    title,
    detail: shortDate(editedAt),
    chip: { kind: 'note', label: title, target: id },
  }));
  if (label && !notes.some(({ title }) => titleKey(title) === titleKey(label)))
    suggestions.push({ title: label, detail: text.newNote, chip: { kind: 'note', label }, isNewNote: true });
  return suggestions;
}

function dateSuggestion(title: string, target: Moment): Suggestion {
  // "Tomorrow" would be wrong by the day after, so the chip reads as the date itself.
  const label = formatMoment(target);
  return { title, detail: label, chip: { kind: 'date', label, target } };
}

async function dateSuggestions(query: string): Promise<Suggestion[]> {
  const now = new Date();
  const inDays = (days: number) => new Date(now.getFullYear(), now.getMonth(), now.getDate() + days);
  const weekday = (days: number) =>
    [inDays(days).toLocaleDateString(locale(), { weekday: 'long' }), days] as const;
  const { today, tomorrow, yesterday, nextWeek } = text.days;
  const named = [
    [today, 0],
    [tomorrow, 1],
    [yesterday, -1],
    [nextWeek, 7],
    ...(query ? [1, 2, 3, 4, 5, 6, 7].map(weekday) : []),
  ] as const;
  const suggestions = named
    .filter(([name]) => fold(name).startsWith(fold(query)))
    .map(([name, days]) => dateSuggestion(name, toMoment(inDays(days))));
  if (suggestions.length > 0) return suggestions;
  const found = (await loadDetectors()).dateIn(query, now, locale() ?? 'en');
  return found?.text.trim() === query.trim() ? [dateSuggestion(query.trim(), found.start)] : [];
}

export async function suggestionsFor({ kind, query }: Trigger): Promise<Suggestion[]> {
  return { tag: tagSuggestions, note: noteSuggestions, date: dateSuggestions, command: commandSuggestions }[
    kind
  ](query);
}
