import type { Node } from 'prosemirror-model';
import { asNote } from '../../../shared/document/plain-text';
import { GlossError } from '../../../shared/errors';
import { messages } from '../../../shared/messages';
import { call } from '../../base/host/host';
import { newNote } from '../../notes/list/new-note';
import { whileUnfinished } from '../../notes/saving/saving';
import { documentFromTransfer } from '../editor/paste';

const PASTE_TIMEOUT_MS = 2_000;

/** Only a paste gives a page all that the clipboard holds, files too. So one is asked for, and caught before it lands. */
async function clipboardDocument(): Promise<Node | undefined> {
  const listening = new AbortController();
  const pasted = new Promise<Node | undefined>((resolve) => {
    const take = (event: ClipboardEvent) => {
      event.preventDefault();
      event.stopPropagation();
      listening.abort();
      resolve(event.clipboardData ? documentFromTransfer(event.clipboardData) : undefined);
    };
    window.addEventListener('paste', take, { capture: true, signal: listening.signal });
  });
  const missed = async () => {
    await call('clipboard.perform', { operation: 'paste' });
    await new Promise((resolve) => setTimeout(resolve, PASTE_TIMEOUT_MS));
    return listening.signal.aborted ? pasted : undefined;
  };
  return Promise.race([pasted, missed()]).finally(() => listening.abort());
}

export function newNoteFromClipboard(): Promise<void> {
  return whileUnfinished(
    clipboardDocument().then((doc) => {
      if (!doc) throw new GlossError('not-found', messages.clipboard.empty);
      newNote(asNote(doc));
    }),
  );
}
