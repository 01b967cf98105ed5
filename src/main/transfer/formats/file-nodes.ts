import type { Node } from 'prosemirror-model';
import { nodeTypes } from '../../../shared/document/schema';
import {
  attachmentAddress,
  imageTypes,
  isImageName,
  parseAttachment,
  type StoredFile,
} from '../../../shared/files/attachments';
import { messages } from '../../../shared/messages';

const otherTypes = {
  pdf: 'application/pdf',
  txt: 'text/plain',
  mp3: 'audio/mpeg',
  wav: 'audio/x-wav',
  m4a: 'audio/x-m4a',
  mov: 'video/quicktime',
};

/** A name for a file of which only the media type is sure. */
export function nameForType(mediaType: string, stem?: string): string {
  const type = mediaType.toLowerCase();
  const known = Object.entries({ ...imageTypes, ...otherTypes }).find(([, listed]) => listed === type)?.[0];
  const extension = known ?? /^\w+\/([a-z\d]{2,4})$/.exec(type)?.[1];
  return [stem || messages.transfer.unnamedFile, ...(extension ? [extension] : [])].join('.');
}

/** A picture if the name is a picture's and there is an `alt`, even an empty one. Otherwise an attachment. */
export function fileNode({ src: stored, size }: StoredFile, name: string, alt?: string): Node {
  const src = attachmentAddress(parseAttachment(stored)?.hash ?? '', name);
  return alt !== undefined && isImageName(name)
    ? nodeTypes.image.create({ src, alt })
    : nodeTypes.attachment.create({ src, name, size });
}
