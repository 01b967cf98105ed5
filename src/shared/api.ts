import * as v from 'valibot';
import { actionIds, type ActionId } from './actions/catalogue';
import type { Command } from './actions/chain';
import type { Definition } from './dictionary';
import { GlossError, toReply, type Reply } from './errors';
import { messages } from './messages';
import type { LibraryOverview, NoteSummary, Page, SearchHit, StoredNote, SyncResult } from './notes';
import { settingsSchema, type Settings } from './settings';

export const MAX_PAGE_SIZE = 100_000;
export const MAX_QUERY_LENGTH = 2_000;

const text = (maxLength: number) => v.pipe(v.string(), v.maxLength(maxLength));
const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const id = v.pipe(v.string(), v.regex(/^[\w-]{1,64}$/));
const json = v.record(v.string(), v.unknown());
const nothing = v.object({});
const actionId = v.picklist(actionIds);

const scope = v.variant('kind', [
  v.object({ kind: v.picklist(['all', 'pinned', 'trash']) }),
  v.object({ kind: v.literal('tag'), label: text(1_000) }),
]);

const page = {
  scope: v.optional(scope, { kind: 'all' }),
  offset: v.optional(count, 0),
  limit: v.optional(v.pipe(count, v.maxValue(MAX_PAGE_SIZE)), 50),
};

const actionStatus = v.object({
  availability: v.picklist(['enabled', 'disabled', 'hidden']),
  title: v.optional(text(1_000)),
  state: v.optional(v.picklist(['on', 'off', 'mixed'])),
});

/** Every call that a window can make, with the schema that its host holds it to. */
export const callSchemas = {
  'library.overview': nothing,
  'notes.list': v.object(page),
  'notes.search': v.object({
    ...page,
    query: text(MAX_QUERY_LENGTH),
    /** Plain words, as from a selection: no syntax, and no prefix match. */
    literal: v.optional(v.boolean(), false),
    exceptNoteId: v.optional(id),
  }),
  'note.create': v.object({ noteId: id, doc: json }),
  'note.read': v.object({ noteId: id }),
  'note.summary': v.object({ noteId: id }),
  'note.sync': v.object({ noteId: id, clientId: id, version: count, steps: v.array(json) }),
  'note.update': v.object({ noteId: id, pinned: v.optional(v.boolean()), trashed: v.optional(v.boolean()) }),
  'settings.read': nothing,
  'settings.update': v.partial(settingsSchema),
  'dictionary.define': v.object({ text: text(MAX_QUERY_LENGTH) }),
  'dictionary.notice': nothing,
  'host.describe': nothing,
  'host.perform': v.object({ id: actionId, argument: v.optional(text(MAX_QUERY_LENGTH)) }),
  'shell.open': v.object({ url: text(100_000) }),
  'clipboard.perform': v.object({ operation: v.picklist(['cut', 'copy', 'paste']) }),
  'window.ready': nothing,
  'window.reportActions': v.object({ statuses: v.record(actionId, actionStatus) }),
  'window.reportFlushed': v.object({ saved: v.boolean() }),
};

export interface HostDescription {
  kind: 'desktop' | 'browser';
  version: string;
  /** The actions that the main process takes, as the last responder of the chain. */
  actions: ActionId[];
}

interface Answers {
  'library.overview': LibraryOverview;
  'notes.list': Page<NoteSummary>;
  'notes.search': Page<SearchHit>;
  'note.create': NoteSummary;
  'note.read': StoredNote;
  'note.summary': NoteSummary;
  'note.sync': SyncResult;
  'note.update': NoteSummary;
  'settings.read': Settings;
  'dictionary.define': Definition;
  'dictionary.notice': string;
  'host.describe': HostDescription;
}

export type HostEvent =
  | { type: 'library.changed' }
  | { type: 'note.edited'; noteId: string; version: number }
  | { type: 'settings.changed'; settings: Settings }
  /** Anything may have changed: another process wrote to the notebook, or events were missed. */
  | { type: 'notebook.stale' }
  | { type: 'problem'; message: string }
  | { type: 'window.perform'; command: Command }
  | { type: 'window.flush' }
  | { type: 'window.reload' };

export type Scope = v.InferOutput<typeof scope>;
export type CallName = keyof typeof callSchemas;
export type CallInput<Name extends CallName> = v.InferInput<(typeof callSchemas)[Name]>;
export type CallParams<Name extends CallName> = v.InferOutput<(typeof callSchemas)[Name]>;
export type CallResult<Name extends CallName> = Name extends keyof Answers ? Answers[Name] : void;

export type Handlers<Names extends CallName = CallName> = {
  [Name in Names]: (params: CallParams<Name>) => CallResult<Name> | Promise<CallResult<Name>>;
};

/** What carries calls and events between a window and its host. */
export interface Transport {
  send(name: CallName, params: unknown): Promise<Reply>;
  listen(listener: (event: HostEvent) => void): void;
}

/** Checks a call from a window, which is never trusted, and hands it to its handler. */
export function dispatch(handlers: Partial<Handlers>, name: unknown, input: unknown): Promise<Reply> {
  return toReply(() => {
    if (typeof name !== 'string' || !Object.hasOwn(handlers, name)) {
      throw new GlossError('unsupported', messages.host.unknownCall(String(name)));
    }
    const parsed = v.safeParse(callSchemas[name as CallName], input, { abortEarly: true });
    if (!parsed.success) {
      const [issue] = parsed.issues;
      throw new GlossError(
        'invalid-request',
        messages.host.invalidCall(name, v.getDotPath(issue), issue.message),
      );
    }
    return (handlers[name as CallName] as (params: unknown) => unknown)(parsed.output);
  });
}
