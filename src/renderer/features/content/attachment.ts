import { File } from 'lucide';
import type { Node } from 'prosemirror-model';
import type { NodeViewConstructor } from 'prosemirror-view';
import { fileSize } from '../../base/controls/file-size';
import { drawCard, fileElement } from './file-card';

export function drawAttachment({ attrs }: Node): HTMLElement {
  const dom = fileElement('attachment');
  drawCard(dom, File, attrs.name as string, attrs.size ? fileSize(attrs.size as number) : '');
  return dom;
}
export const attachmentView: NodeViewConstructor = (node) => ({ dom: drawAttachment(node) });
