import { Fragment, type Node, Slice } from 'prosemirror-model';
import { mapInline } from '../../../shared/document/references';
import { nodeTypes, schema } from '../../../shared/document/schema';
import { GlossError } from '../../../shared/errors';
import {
  imageTypes,
  isImageName,
  MAX_ATTACHMENT_MEGABYTES,
  type StoredFile,
} from '../../../shared/files/attachments';
import { splitFileName } from '../../../shared/files/names';
import { messages } from '../../../shared/messages';
import type { Range } from '../../../shared/text/tokenize';
import { showError, withStatus } from '../../base/feedback/toasts';
import { call } from '../../base/host/host';
import { upload } from '../../base/host/upload';
import { insertLater } from './insert-later';

async function store(content: Blob, name: string): Promise<StoredFile> {
  if (content.size > MAX_ATTACHMENT_MEGABYTES * 2 ** 20)
    throw new GlossError('too-large', messages.limits.fileTooLarge(name, MAX_ATTACHMENT_MEGABYTES));
  try {
    // Its own name may be one that the host's disk cannot hold.
    return await call('attachment.add', { uploadId: await upload([new File([content], 'content')]), name });
  } catch (error) {
    if (error instanceof GlossError) throw error;
    throw new GlossError('failed', messages.attachments.unreadable(name, (error as Error).message));
  }
}

async function nodeFor(file: File): Promise<Node> {
  const name = file.name.normalize();
  const { src, size } = await withStatus(messages.attachments.adding(name), store(file, name));
  if (!isImageName(name)) return nodeTypes.attachment.create({ src, name, size });
  // A clipboard gives every picture this name.
  return nodeTypes.image.create({ src, alt: name === 'image.png' ? '' : splitFileName(name)[0] });
}

/** A file that cannot be stored is named, and the rest go on. */
export async function storeFiles(files: File[]): Promise<Node[]> {
  const nodes: Node[] = [];
  for (const file of files) await nodeFor(file).then((node) => nodes.push(node), showError);
  return nodes.flatMap((node, index) => (index > 0 ? [schema.text(' '), node] : node));
}

export function attachFiles(place: Range, files: File[]): Promise<void> {
  return insertLater(place, async () => {
    const nodes = await storeFiles(files);
    return nodes.length > 0 ? new Slice(Fragment.from(nodes), 0, 0) : undefined;
  });
}

/** Stores the picture that a `data:` address holds, if it holds one. */
export async function storeEmbedded(src: string): Promise<StoredFile | undefined> {
  const [, type, base64] = /^data:([\w/+]+);base64,([\w+/=\s]+)$/.exec(src) ?? [];
  const extension = Object.keys(imageTypes).find((known) => imageTypes[known] === type);
  if (!extension || !base64) return undefined;
  return store(
    new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]),
    `picture.${extension}`,
  );
}

export async function withEmbeddedPicturesStored(doc: Node): Promise<Node> {
  const pictures: Node[] = [];
  doc.descendants((node) => void (node.type === nodeTypes.image && pictures.push(node)));
  const stored = new Map<Node, Node>();
  for (const picture of pictures) {
    const file = await storeEmbedded(picture.attrs.src as string).catch(showError);
    if (file)
      stored.set(picture, picture.type.create({ ...picture.attrs, src: file.src }, null, picture.marks));
  }
  return stored.size > 0 ? mapInline(doc, (node) => stored.get(node) ?? node) : doc;
}
