export const MAX_ATTACHMENT_MEGABYTES = 500;

/** A stored file's address is the SHA-256 of its content, and the extension that says how to show it. */
const addressPattern = /^attachment:([\da-f]{64})(?:\.([\da-z]{1,10}))?$/;

export const imageTypes: Record<string, string | undefined> = {
  png: 'image/png',
  jpg: 'image/jpeg',
  jpeg: 'image/jpeg',
  gif: 'image/gif',
  webp: 'image/webp',
  avif: 'image/avif',
  bmp: 'image/bmp',
  svg: 'image/svg+xml',
};

export const extensionOf = (name: string) => /\.([\da-z]{1,10})$/i.exec(name)?.[1]?.toLowerCase() ?? '';

export const isImageName = (name: string) => Object.hasOwn(imageTypes, extensionOf(name));

export function attachmentAddress(hash: string, name: string): string {
  return `attachment:${hash}${extensionOf(name) && `.${extensionOf(name)}`}`;
}

export function parseAttachment(address: string): { hash: string; extension: string } | undefined {
  const [, hash, extension = ''] = addressPattern.exec(address) ?? [];
  return hash ? { hash, extension } : undefined;
}

export interface StoredFile {
  src: string;
  size: number;
}

/** Where both hosts serve a stored file. */
export const attachmentRoute = (address: string) => address.replace('attachment:', '/attachments/');

/** Whether Gloss looks for text in a stored file of this kind. */
export const hasReadableText = (address: string) =>
  /^(?:pdf|png|jpe?g|gif|webp|bmp|tiff?)$/.test(extensionOf(address));
