import type { Handlers } from '../../../shared/api/calls';
import { GlossError } from '../../../shared/errors';
import { attachmentRoute } from '../../../shared/files/attachments';
import { messages } from '../../../shared/messages';
import { openability } from '../../../shared/web/openable';
import { editCommand } from './edit-command';
import { withToken } from './token';

async function readClipboard(): Promise<DataTransfer> {
  const data = new DataTransfer();
  try {
    for (const item of await navigator.clipboard.read()) {
      for (const type of item.types) {
        const blob = await item.getType(type);
        if (type.startsWith('text/')) data.setData(type, await blob.text());
        else data.items.add(new File([blob], type.replace('/', '.'), { type }));
      }
    }
  } catch (error) {
    throw new GlossError('failed', messages.editor.clipboardBlocked, { cause: error });
  }
  return data;
}

/** A page may not start a real paste, so the focused editor is handed what one would have brought. */
async function paste(): Promise<void> {
  const target = document.activeElement;
  const clipboardData = await readClipboard();
  const event = new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true });
  if (target?.dispatchEvent(event)) editCommand('insertText', clipboardData.getData('text/plain'));
}

export function download(name: string, href: string): void {
  Object.assign(document.createElement('a'), { href, download: name }).click();
}

const saveAttachment: Handlers['attachment.save'] = ({ src, name }) =>
  download(name, withToken(attachmentRoute(src)));

/** The calls that the page answers itself when its host is a browser. */
export const browserCalls: Partial<Handlers> = {
  'shell.open': ({ url }) => {
    if (openability(url) === 'never') throw new GlossError('invalid-request', messages.links.refused(url));
    window.open(url, '_blank', 'noopener,noreferrer');
  },
  'calendar.add': async (event) => {
    const { calendarFile } = await import('../../../shared/calendar/ics');
    const href = URL.createObjectURL(new Blob([calendarFile(event)], { type: 'text/calendar' }));
    download('event.ics', href);
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  },
  'window.openNote': ({ noteId }) =>
    void window.open(`${withToken('/')}&view=note#${noteId}`, '_blank', 'noopener'),
  'attachment.open': saveAttachment,
  'attachment.save': saveAttachment,
  'clipboard.perform': async ({ operation }) => {
    if (operation === 'paste') await paste();
    else if (!editCommand(operation)) throw new GlossError('failed', messages.editor.clipboardBlocked);
  },
};
