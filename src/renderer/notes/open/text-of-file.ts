import type { AttachmentText } from '../../../shared/api/files';
import { parseAttachment } from '../../../shared/files/attachments';
import { call, onHostEvent } from '../../base/host/host';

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
