import { DOMSerializer, type Fragment } from 'prosemirror-model';
import { schema } from '../../../shared/document/schema';
import { nodeViewsFor } from './node-views';

const usual = DOMSerializer.fromSchema(schema);

export const serializerWith = (nodes: DOMSerializer['nodes']) =>
  new DOMSerializer({ ...usual.nodes, ...nodeViewsFor('reading'), ...nodes }, usual.marks);

const serializer = serializerWith({});

/** A ref that draws content as the editor would, for reading only. */
export const drawing = (content: Fragment) => (element: HTMLElement | null) =>
  element?.replaceChildren(serializer.serializeFragment(content));
