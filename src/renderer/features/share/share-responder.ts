import { DOMSerializer, type Node } from 'prosemirror-model';
import type { Handler, Responder } from '../../../shared/actions/chain';
import { plainText, splitTitle } from '../../../shared/document/plain-text';
import { schema } from '../../../shared/document/schema';
import { sharedText } from '../../../shared/document/shared-text';
import type { ShareSubject } from '../../../shared/menu/note-menu';
import { messages } from '../../../shared/messages';
import { clip } from '../../../shared/text/clip';
import { encodeForUrl } from '../../../shared/web/template';
import { copyText, writeClipboard } from '../../base/feedback/clipboard';
import { showToast } from '../../base/feedback/toasts';
import { call, isDesktop, platform } from '../../base/host/host';
import type { NoteActions } from '../../notes/list/note-actions';
import { sessionFor } from '../../notes/saving/saving';

/** Windows cuts an address that it hands to another app at about 2,000 characters. */
const LONGEST_MAILTO = 1_900;

export function htmlOf(doc: Node): string {
  const holder = document.createElement('div');
  holder.append(DOMSerializer.fromSchema(schema).serializeFragment(doc.content));
  for (const task of holder.querySelectorAll('li[data-checked]')) {
    const box = Object.assign(document.createElement('input'), { type: 'checkbox', disabled: true });
    box.toggleAttribute('checked', task.getAttribute('data-checked') === 'true');
    task.firstElementChild?.prepend(box, ' ');
  }
  return holder.innerHTML;
}

async function email(doc: Node): Promise<void> {
  const text = sharedText(doc);
  const blank = `mailto:?subject=${encodeForUrl(clip(splitTitle(plainText(doc)).title, 78))}`;
  const whole = `${blank}&body=${encodeForUrl(text.replaceAll('\n', '\r\n'))}`;
  if (whole.length > LONGEST_MAILTO) {
    await writeClipboard({ 'text/plain': text, 'text/html': htmlOf(doc) });
    showToast({ text: messages.selection.tooLongForEmail, lingers: true });
  }
  await call('shell.open', { url: whole.length > LONGEST_MAILTO ? blank : whole });
}

async function copyMarkdown(doc: Node): Promise<void> {
  const { toMarkdown } = await import('../../../shared/document/markdown/serialize');
  await copyText(toMarkdown(doc));
}

/** The share actions for one subject. `source` gives a way to get the content, if there is any just now. */
export function shareResponder(
  subject: ShareSubject,
  source: () => (() => Node | Promise<Node>) | undefined,
): Responder {
  const sharing =
    (share: (doc: Node) => unknown): Handler =>
    (asked) => {
      if (asked !== subject) return undefined;
      const content = source();
      return content ? { run: async () => share(await content()) } : 'hidden';
    };
  return {
    ...(isDesktop &&
      platform === 'mac' && {
        'share.sheet': sharing((doc) => call('share.showSheet', { text: sharedText(doc) })),
      }),
    'share.email': sharing(email),
    'share.copyMarkdown': sharing(copyMarkdown),
    // Rich editors take the HTML, and plain ones its source.
    'share.copyHtml': sharing((doc) => copyText(htmlOf(doc), { 'text/html': htmlOf(doc) })),
    'share.copyText': sharing((doc) => copyText(sharedText(doc))),
  };
}

export const shareNoteActions: NoteActions = (_withNote, currentNote) =>
  shareResponder('note', () => {
    const note = currentNote();
    return note && (async () => (await sessionFor(note.id)).state.doc);
  });
