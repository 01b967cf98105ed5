import { DOMSerializer, type Fragment } from 'prosemirror-model';
import { schema } from '../../shared/document/schema';
import { drawAttachment, drawImage } from '../attachments/file-views';

const usual = DOMSerializer.fromSchema(schema);

export const serializerWith = (nodes: DOMSerializer['nodes']) =>
  new DOMSerializer({ ...usual.nodes, image: drawImage, attachment: drawAttachment, ...nodes }, usual.marks);

const serializer = serializerWith({});

/** A ref that draws content as the editor would, for reading only. */
export const drawing = (content: Fragment) => (element: HTMLElement | null) =>
  element?.replaceChildren(serializer.serializeFragment(content));
