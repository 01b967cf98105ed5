import type { EditorView } from 'prosemirror-view';
import type { Handler, Responder } from '../../shared/actions/chain';
import type { AttachmentText } from '../../shared/api/files';
import { hasReadableText, parseAttachment } from '../../shared/files/attachments';
import { messages } from '../../shared/messages';
import { lookupText } from '../../shared/selection/lookup-text';
import { showToast, withStatus } from '../feedback/toasts';
import { call, onHostEvent } from '../host/host';
import { openPanel } from '../lookup/panel-store';
import { selectionSources, type Selected } from '../selection/source';
import { copyText } from '../share/clipboard';
import { selectedFile, storedFileOf } from './file-responder';

type FileText = AttachmentText & { state: Exclude<AttachmentText['state'], 'pending'> };

/** Asking for a file puts it first in line to be read, and this waits for that. */
export async function textOfFile(src: string): Promise<FileText> {
  for (;;) {
    let stopListening: () => void = () => undefined;
    const isRead = new Promise((resolve) => {
      stopListening = onHostEvent(
        'attachment.read',
        ({ hash }) => hash === parseAttachment(src)?.hash && resolve(true),
      );
    });
    try {
      const { state, text } = await call('attachment.text', { src });
      if (state !== 'pending') return { state: state === 'done' && !text.trim() ? 'none' : state, text };
      await isRead;
    } finally {
      stopListening();
    }
  }
}

async function withText(src: string, take: (text: string) => unknown): Promise<void> {
  const { state, text } = await withStatus(messages.fileText.reading, textOfFile(src));
  if (state === 'done') await take(text);
  else showToast({ text: messages.fileText.states[state].title, lingers: true });
}

export function readableFile(view: EditorView): ReturnType<typeof storedFileOf> {
  const file = selectedFile(view.state);
  const stored = file && storedFileOf(file);
  return stored && hasReadableText(stored.src) ? stored : undefined;
}

/** While a picture or PDF is selected, the text in it stands in for selected text. */
export function fileTextResponder(view: EditorView): Responder {
  const withFile =
    (run: (file: { src: string; name: string }, selected: Selected) => unknown): Handler =>
    () => {
      const file = readableFile(view);
      const selected = file && selectionSources.get(view.dom)?.read();
      return selected && { run: () => run(file, selected) };
    };
  return {
    'selection.copyFileText': withFile(({ src }) => withText(src, copyText)),
    'selection.showFileText': withFile((file, { anchor }) =>
      openPanel({ kind: 'fileText', ...file }, anchor),
    ),
    'selection.search': withFile(({ src }, { anchor, noteId }) =>
      withText(src, (text) => openPanel({ kind: 'search', ...lookupText(text), noteId }, anchor)),
    ),
  };
}
