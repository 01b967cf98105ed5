import { Image, ImageOff } from 'lucide';
import type { Node } from 'prosemirror-model';
import type { NodeViewConstructor } from 'prosemirror-view';
import { attachmentRoute, parseAttachment } from '../../../shared/files/attachments';
import { messages } from '../../../shared/messages';
import { destinationOf, isWebAddress } from '../../../shared/web/template';
import { addressOf } from '../../base/host/host';
import { drawCard, fileElement } from './file-card';

const text = messages.attachments;

export const canBeLoaded = (src: string) => isWebAddress(src) || src.startsWith('data:image/');

/** Only a stored picture is drawn. Fetching any other would tell its server that the note was read. */
export function drawImage({ attrs }: Node): HTMLElement {
  const { src, alt } = attrs as { src: string; alt: string };
  const dom = fileElement('image');
  const drawUnavailable = () =>
    drawCard(dom, ImageOff, alt || (parseAttachment(src) ? text.picture : src.slice(-60)), text.unavailable);
  if (parseAttachment(src)) {
    const image = Object.assign(document.createElement('img'), { alt, loading: 'lazy', draggable: false });
    image.addEventListener('error', drawUnavailable);
    image.src = addressOf(attachmentRoute(src));
    dom.append(image);
  } else if (canBeLoaded(src)) {
    drawCard(dom, Image, alt || text.picture, isWebAddress(src) ? text.load(destinationOf(src)) : text.show);
    Object.assign(dom, { role: 'button', ariaLabel: `${alt || text.picture}: ${dom.dataset.detail ?? ''}` });
  } else drawUnavailable();
  return dom;
}

export const imageView: NodeViewConstructor = (node) => ({
  dom: drawImage(node),
  ignoreMutation: ({ type }) => type !== 'selection',
});
