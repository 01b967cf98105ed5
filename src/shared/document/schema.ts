import { type Node, type NodeSpec, Schema } from 'prosemirror-model';
import { code, em, highlight, link, strike, strong, sub, sup, verbatim } from './marks';
import { blockNodes, inlineNodes } from './nodes';

function specsOf<Name extends string>(definitions: Record<Name, { spec: NodeSpec }>) {
  const entries = Object.entries<{ spec: NodeSpec }>(definitions).map(([name, { spec }]) => [name, spec]);
  return Object.fromEntries(entries) as Record<Name, NodeSpec>;
}

/** Notebooks store these names and attributes, so every change to them needs an entry in `migrations.ts`. */
export const schema = new Schema({
  nodes: {
    doc: { content: 'block+' },
    ...specsOf(blockNodes),
    text: { group: 'inline' },
    ...specsOf(inlineNodes),
  },
  marks: { link, strong, em, strike, highlight, sup, sub, code, verbatim },
});

export const { nodes: nodeTypes, marks: markTypes } = schema;

export function blankDocument(): Node {
  return schema.node('doc', null, schema.node('heading'));
}

/** Throws unless the JSON is a whole, valid document. */
export function documentFromJson(json: unknown): Node {
  const doc = schema.nodeFromJSON(json);
  if (doc.type !== schema.topNodeType) throw new RangeError(`A ${doc.type.name} is not a document`);
  doc.check();
  return doc;
}
