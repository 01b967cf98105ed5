import { imageTypes, isImageName, extensionOf } from '../../shared/files/attachments';
import { attachmentPath } from '../platform/attachment-files';

export interface ServedFile {
  path: string;
  headers: Record<string, string>;
}

/** Anything but a picture is only ever a download, and the policy keeps a picture that is opened by itself inert. */
export function servedFile(path: string, name: string): ServedFile {
  return {
    path,
    headers: {
      'Content-Type': (isImageName(name) && imageTypes[extensionOf(name)]) || 'application/octet-stream',
      'Content-Security-Policy': "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:",
      'Cross-Origin-Resource-Policy': 'same-origin',
      'X-Content-Type-Options': 'nosniff',
      'Cache-Control': 'no-store',
    },
  };
}

/** The stored file at `/attachments/HASH.EXTENSION`. */
export function attachmentAt(folder: string, pathname: string): ServedFile | undefined {
  const path = attachmentPath(folder, pathname.replace(/^\/attachments\//, 'attachment:'));
  return path ? servedFile(path, pathname) : undefined;
}
