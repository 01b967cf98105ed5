import type { Node } from 'prosemirror-model';
import { hasCode, messageOf } from '../../../shared/errors';
import { messages } from '../../../shared/messages';
import { readableDocument } from './readable-document';
import { NoteSession, type SaveOptions, type SessionOwner } from './session';

const SESSIONS_KEPT = 50;
const RETRY_MS = 1_500;
/** A host that hangs reports no failure, so a save that takes longer than this is shown as one. */
const SLOW_MS = 3_000;

/** What saving needs from the window around it. */
export interface SavingContext extends Pick<SessionOwner, 'call' | 'plugins' | 'placeIn'> {
  /** A note was edited. Calls `save` soon. */
  onEdit(save: () => void): void;
  /** Says why edits are not reaching the notebook, or with nothing, that they are. */
  onFailure(reason: string | undefined): void;
  onKeptAsCopy(): void;
  /** A session has ended, and whatever showed it should show this note instead. */
  onReplaced(old: NoteSession, byNoteId: string): void;
}

const isAtRest = (session: NoteSession) => session.isInNotebook && session.isSaved && !session.viewer;

/** The notes that one window has open or has had open, and the saving of their edits. */
export class Sessions {
  /** The least recently opened first. */
  private readonly sessions = new Map<string, NoteSession>();
  private readonly loading = new Map<string, Promise<NoteSession>>();
  private readonly failures = new Map<NoteSession, string>();
  private readonly retired = new WeakSet<NoteSession>();
  /** Edits that are still being made, such as a file that is being attached. */
  private readonly unfinished = new Set<Promise<unknown>>();
  private readonly owner: SessionOwner;
  private retryTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly context: SavingContext) {
    this.owner = {
      ...context,
      onEdit: (session) => context.onEdit(() => void this.save(session)),
      onDropped: (doc) => this.keepAsCopy(doc),
    };
  }

  get hasUnsavedEdits(): boolean {
    return this.unsaved().length + this.unfinished.size > 0;
  }

  /** A new note, which can be typed in at once, before the notebook has it. */
  start(doc: Node, { isDraft = false } = {}): NoteSession {
    const session = this.keep(new NoteSession(crypto.randomUUID(), doc, undefined, this.owner));
    session.isDraft = isDraft;
    void this.save(session);
    return session;
  }

  open(noteId: string): Promise<NoteSession> {
    const kept = this.sessions.get(noteId);
    if (kept) return Promise.resolve(this.keep(kept));
    const session = this.loading.get(noteId) ?? this.load(noteId).finally(() => this.loading.delete(noteId));
    this.loading.set(noteId, session);
    return session;
  }

  whileUnfinished<Result>(work: Promise<Result>): Promise<Result> {
    this.unfinished.add(work);
    return work.finally(() => this.unfinished.delete(work));
  }

  /** Says whether every edit is now in the notebook. */
  async saveAll(): Promise<boolean> {
    if (this.unfinished.size > 0) await Promise.allSettled(this.unfinished);
    await Promise.all(this.unsaved().map((session) => this.save(session)));
    // A session that was given up has left a copy, which is still on its way.
    const copies = this.unsaved().filter((session) => !this.failures.has(session));
    await Promise.all(copies.map((session) => this.save(session)));
    return !this.hasUnsavedEdits;
  }

  /** For a page that is going away, and cannot wait for a save that is under way. */
  sendAtOnce(): Promise<unknown> {
    return Promise.all(this.unsaved().map((session) => session.sendUnconfirmed()));
  }

  /** Another window has brought a note to this version. */
  catchUp(noteId: string, version: number): void {
    const session = this.sessions.get(noteId);
    if (session && version > session.version) void this.save(session, { upTo: version });
  }

  catchUpAll(): void {
    for (const session of this.sessions.values()) void this.save(session, { pull: true });
  }

  /** A backup has replaced the notebook, so no session's version means anything now. */
  retireAll(): Promise<unknown> {
    const stored = [...this.sessions.values()].filter((session) => !session.isDraft);
    return this.whileUnfinished(Promise.all(stored.map((session) => this.retire(session))));
  }

  /** The notes that are saved and not on screen. */
  restingIds(): string[] {
    return [...this.sessions.values()].filter(isAtRest).map(({ noteId }) => noteId);
  }

  forget(erased: ReadonlySet<string>): void {
    for (const noteId of this.restingIds()) if (erased.has(noteId)) this.sessions.delete(noteId);
  }

  private unsaved(): NoteSession[] {
    return [...this.sessions.values()].filter((session) => !session.isSaved);
  }

  private async load(noteId: string): Promise<NoteSession> {
    const stored = await this.context.call('note.read', { noteId });
    const { doc, unreadable } = readableDocument(stored);
    return this.keep(Object.assign(new NoteSession(noteId, doc, stored.version, this.owner), { unreadable }));
  }

  private keep(session: NoteSession): NoteSession {
    this.sessions.delete(session.noteId);
    this.sessions.set(session.noteId, session);
    for (const old of [...this.sessions.values()].slice(0, -SESSIONS_KEPT)) {
      if (old.isSaved && !old.viewer) this.sessions.delete(old.noteId);
    }
    return session;
  }

  /** Makes a new note of text that the notebook cannot merge into the note where it was typed. */
  private keepAsCopy(doc: Node): string {
    this.context.onKeptAsCopy();
    return this.start(doc).noteId;
  }

  private replace(old: NoteSession, needsCopy: boolean): void {
    this.context.onReplaced(old, needsCopy ? this.keepAsCopy(old.state.doc) : old.noteId);
  }

  /** For a session that can no longer merge with the notebook. */
  private giveUp(old: NoteSession, needsCopy: boolean): void {
    if (this.sessions.get(old.noteId) !== old) return;
    this.sessions.delete(old.noteId);
    this.replace(old, needsCopy);
  }

  /** A backup's steps may differ from a session's even where their numbers agree, so the texts are compared. */
  private async retire(old: NoteSession): Promise<void> {
    this.retired.add(old);
    this.sessions.delete(old.noteId);
    this.failures.delete(old);
    const [read] = await Promise.allSettled([this.context.call('note.read', { noteId: old.noteId })]);
    const differs = read.status === 'rejected' || !readableDocument(read.value).doc.eq(old.state.doc);
    this.replace(old, !old.unreadable && differs);
    this.reportFailure();
  }

  private reportFailure(): void {
    this.context.onFailure([...this.failures].find(([failed]) => !failed.isSaved)?.[1]);
  }

  private async save(session: NoteSession, options?: SaveOptions): Promise<void> {
    if (this.retired.has(session)) return;
    const { version } = session;
    const watchdog = setTimeout(() => {
      if (session.version !== version || this.failures.has(session)) return;
      this.failures.set(session, messages.saving.slow);
      this.reportFailure();
    }, SLOW_MS);
    try {
      await session.save(options);
      this.failures.delete(session);
    } catch (error) {
      this.failures.delete(session);
      if (hasCode(error, 'rolled-back')) this.giveUp(session, true);
      else if (hasCode(error, 'out-of-step') || hasCode(error, 'not-found') || hasCode(error, 'unreadable'))
        this.giveUp(session, !session.isSaved);
      else this.failures.set(session, messageOf(error));
    }
    clearTimeout(watchdog);
    this.reportFailure();
    if (this.failures.size > 0) this.retryTimer ??= setTimeout(() => this.retry(), RETRY_MS);
  }

  private retry(): void {
    this.retryTimer = undefined;
    for (const session of this.failures.keys()) void this.save(session, { pull: true });
  }
}
