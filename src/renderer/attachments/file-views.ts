import './attachments.css';
import { createElement, File, Image, ImageOff, type IconNode } from 'lucide';
import type { Node } from 'prosemirror-model';
import type { NodeViewConstructor } from 'prosemirror-view';
import { attachmentRoute, parseAttachment } from '../../shared/files/attachments';
import { messages } from '../../shared/messages';
import { destinationOf, isWebAddress } from '../../shared/web/template';
import { fileSize } from '../controls/file-size';
import { addressOf } from '../host/host';

const text = messages.attachments;

/** The detail is drawn by the stylesheet, so that it is no part of the note's text. */
function drawCard(dom: HTMLElement, icon: IconNode, name: string, detail: string): void {
  dom.classList.add('file-card');
  dom.dataset.detail = detail;
  const label = Object.assign(document.createElement('bdi'), { textContent: name });
  dom.replaceChildren(createElement(icon, { class: 'icon', 'aria-hidden': 'true' }), label);
}

function fileElement(kind: string): HTMLElement {
  const dom = document.createElement('span');
  dom.dataset.file = kind;
  return dom;
}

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

export function drawAttachment({ attrs }: Node): HTMLElement {
  const dom = fileElement('attachment');
  drawCard(dom, File, attrs.name as string, attrs.size ? fileSize(attrs.size as number) : '');
  return dom;
}

export const imageView: NodeViewConstructor = (node) => ({
  dom: drawImage(node),
  ignoreMutation: ({ type }) => type !== 'selection',
});
export const attachmentView: NodeViewConstructor = (node) => ({ dom: drawAttachment(node) });
