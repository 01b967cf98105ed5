import { storeAttachment } from '../../core/notebook/attachments';
import { GlossError, messageOf } from '../../shared/errors';
import { imageTypes, type StoredFile } from '../../shared/files/attachments';
import { messages } from '../../shared/messages';
import { destinationOf, isWebAddress } from '../../shared/web/template';
import type { Fetch } from '../lookup/web-search';
import { attachmentFiles } from '../platform/attachment-files';

const TIMEOUT_MS = 60_000;

/** Fetches a picture once, at the user's asking, and keeps it, so that its server never hears of the note again. */
export async function storeRemoteImage(folder: string, url: string, fetch: Fetch): Promise<StoredFile> {
  const failure = (reason: string) =>
    new GlossError('failed', messages.attachments.fetchFailed(destinationOf(url), reason));
  if (!isWebAddress(url)) throw failure(messages.attachments.notOnWeb);
  let response;
  try {
    response = await fetch(url, { credentials: 'omit', signal: AbortSignal.timeout(TIMEOUT_MS) });
  } catch (error) {
    throw failure(messageOf((error as Error).cause ?? error));
  }
  const type = response.headers.get('content-type')?.split(';')[0]?.trim().toLowerCase();
  const extension = Object.keys(imageTypes).find((known) => imageTypes[known] === type);
  if (!response.ok || !extension || !response.body) {
    await response.body?.cancel();
    throw failure(response.ok ? messages.attachments.notAPicture : `HTTP ${response.status}`);
  }
  return storeAttachment(attachmentFiles(folder), `picture.${extension}`, response.body);
}
