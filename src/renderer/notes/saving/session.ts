import { collab, getVersion, receiveTransaction, sendableSteps } from 'prosemirror-collab';
import type { Node } from 'prosemirror-model';
import { EditorState, type Plugin, Selection, type Transaction } from 'prosemirror-state';
import { ReplaceStep, Step } from 'prosemirror-transform';
import type { Call } from '../../../shared/api/calls';
import { toJson } from '../../../shared/document/json';
import { schema } from '../../../shared/document/schema';
import { SCHEMA_VERSION } from '../../../shared/document/versions';
import type { Place, ScrollPlace } from './remembered-places';

export interface SaveOptions {
  /** Ask for other windows' steps, even with none to send. */
  pull?: boolean;
  /** A version that the notebook is known to have reached. */
  upTo?: number;
}

export interface SessionOwner {
  call: Call;
  plugins(): Plugin[];
  placeIn(noteId: string): Place | undefined;
  onEdit(session: NoteSession): void;
  /** Another window has deleted the place where this one was writing. This is the note as it stood here. */
  onDropped(doc: Node): unknown;
}

/** The view that shows a session. */
export interface Viewer {
  /** Dispatches what the user has done but the view has not reported yet, such as a move of the caret. */
  flush(): void;
  redraw(): void;
}

const addsContent = (step: Step) => step instanceof ReplaceStep && step.slice.size > 0;

/**
 * A note as one window holds it: its text, caret and undo history, and the steps that the notebook has not yet
 * confirmed. It outlives the note's time on screen, so switching notes never interrupts a save.
 */
export class NoteSession {
  state: EditorState;
  scrollPlace: ScrollPlace | undefined;
  /** Why the stored note could not be read. It is then only shown. */
  unreadable: string | undefined;
  /** A new note that is not stored until it is first edited, so that an unused one leaves nothing behind. */
  isDraft = false;
  viewer: Viewer | undefined;

  private readonly clientId = crypto.randomUUID();
  /** The first document of a note that the notebook does not have yet. */
  private uncreated: Node | undefined;
  private mayBeBehind = false;
  private knownVersion = 0;
  private exchanging: Promise<void> | undefined;

  /** A new note has no version. */
  constructor(
    readonly noteId: string,
    doc: Node,
    version: number | undefined,
    private readonly owner: SessionOwner,
  ) {
    this.uncreated = version === undefined ? doc : undefined;
    const { caret = 0, scroll } = owner.placeIn(noteId) ?? {};
    this.scrollPlace = scroll;
    this.state = EditorState.create({
      doc,
      selection: Selection.near(doc.resolve(Math.max(0, Math.min(caret, doc.content.size)))),
      plugins: [collab({ version, clientID: this.clientId }), ...owner.plugins()],
    });
  }

  get version(): number {
    return getVersion(this.state);
  }

  get isInNotebook(): boolean {
    return !this.uncreated;
  }

  get isSaved(): boolean {
    return this.isDraft || (!this.uncreated && !sendableSteps(this.state));
  }

  dispatch(transaction: Transaction): void {
    if (this.unreadable && transaction.docChanged) return;
    if (transaction.docChanged) this.isDraft = false;
    this.apply(transaction);
    if (transaction.docChanged) this.owner.onEdit(this);
  }

  /** Sends this window's steps and takes in those of others, until none are left either way. */
  save({ pull = false, upTo = 0 }: SaveOptions = {}): Promise<void> {
    if (this.isDraft) return Promise.resolve();
    this.knownVersion = Math.max(this.knownVersion, upTo);
    this.mayBeBehind ||= pull;
    this.exchanging ??= this.exchange();
    return this.exchanging;
  }

  /** For a page that is going away and cannot wait its turn. The notebook ignores steps that it already has. */
  sendUnconfirmed() {
    const steps = sendableSteps(this.state)?.steps.map(toJson) ?? [];
    const { noteId, clientId, version } = this;
    return this.owner.call('note.sync', { noteId, clientId, version, steps, schemaVersion: SCHEMA_VERSION });
  }

  private async exchange(): Promise<void> {
    try {
      const doc = this.uncreated && toJson(this.uncreated);
      // Awaited even with nothing to create, so that `exchanging` is set before it can be cleared.
      await (doc &&
        this.owner.call('note.create', { noteId: this.noteId, doc, schemaVersion: SCHEMA_VERSION }));
      this.uncreated = undefined;
      while (this.mayBeBehind || this.version < this.knownVersion || !this.isSaved) {
        this.mayBeBehind = false;
        this.knownVersion = 0;
        const { confirmed, remote } = await this.sendUnconfirmed();
        this.receive(
          confirmed,
          remote.map((json) => Step.fromJSON(schema, json)),
        );
      }
    } finally {
      this.exchanging = undefined;
    }
  }

  private receive(confirmed: number, remote: Step[]): void {
    if (confirmed + remote.length === 0) return;
    this.viewer?.flush();
    const { doc } = this.state;
    const unconfirmed = () => sendableSteps(this.state)?.steps ?? [];
    const [own, toRebase] = [unconfirmed().slice(0, confirmed), unconfirmed().slice(confirmed)];
    const authors = [...own.map(() => this.clientId), ...remote.map(() => '')];
    this.apply(receiveTransaction(this.state, [...own, ...remote], authors, { mapSelectionBackward: true }));
    if (unconfirmed().filter(addsContent).length < toRebase.filter(addsContent).length)
      this.owner.onDropped(doc);
  }

  private apply(transaction: Transaction): void {
    this.state = this.state.apply(transaction);
    this.viewer?.redraw();
  }
}
