import { GlossError } from '../errors';
import { messages } from '../messages';
import { MAX_QUERY_LENGTH } from '../query/syntax';
import { clip } from '../text/clip';
import type { Command } from './chain';

export const LINK_SCHEME = 'gloss';
export const MAX_LINK_LENGTH = 100_000;

export const isGlossLink = (text: string) => /^gloss:/i.test(text);
export const isNoteId = (text: string) => /^[\w-]{1,64}$/.test(text);
export const noteLink = (noteId: string) => `gloss://note/${noteId}`;

const printable = (text: string) => text.replace(/\r\n?/g, '\n').replace(/[^\P{Cc}\n\t]/gu, '');

/**
 * What a `gloss://` link asks for. Anyone can write one, so it can only show a note, search this notebook, or add a
 * note of plain text. `URL` is not used, since runtimes disagree on the host of a scheme that they do not know.
 */
export function commandForLink(link: string): Command {
  if (link.length > MAX_LINK_LENGTH)
    throw new GlossError('too-large', messages.glossLinks.tooLong(MAX_LINK_LENGTH));
  // Windows puts a slash before the question mark.
  const [, verb, path = '', query] =
    /^gloss:\/{0,2}(\w+)(?:\/([^/?#]*))?\/?(?:\?([^#]*))?(?:#.*)?$/is.exec(link) ?? [];
  const field = (name: string) => printable(new URLSearchParams(query).get(name) ?? '');
  const name = verb?.toLowerCase();
  if (name === 'note' && isNoteId(path)) return { id: 'note.open', argument: path };
  if (name === 'search' && !path) return searchCommand(field('q'));
  if (name === 'new' && !path) {
    const text = [field('title').replaceAll('\n', ' '), field('text')].filter(Boolean).join('\n');
    return { id: 'note.new', argument: text || undefined };
  }
  throw new GlossError('invalid-request', messages.glossLinks.unknown(clip(printable(link), 100)));
}

export function searchCommand(query: string): Command {
  return {
    id: 'library.search',
    argument: query.replace(/\p{Cc}+/gu, ' ').slice(0, MAX_QUERY_LENGTH) || undefined,
  };
}

/** The link that asks for a command, if a link may. */
export function linkFor({ id, argument = '' }: Command): string | undefined {
  const query = (name: string) =>
    argument ? `?${new URLSearchParams({ [name]: argument }).toString()}` : '';
  if (id === 'note.open') return noteLink(argument);
  if (id === 'library.search') return `gloss://search${query('q')}`;
  return id === 'note.new' ? `gloss://new${query('text')}` : undefined;
}
