import { Schema, type Node } from 'prosemirror-model';
import { tableNodes } from 'prosemirror-tables';
import { code, em, highlight, link, strike, strong, sub, sup, verbatim } from './marks';
import { blockquote, codeBlock, heading, horizontalRule, paragraph } from './nodes/blocks';
import { chip } from './nodes/chip';
import { attachment, hardBreak, image } from './nodes/inlines';
import { bulletList, listItem, orderedList } from './nodes/lists';

/** Notebooks store these names and attributes. Add to them freely, but renaming or removing one needs a migration. */
export const schema = new Schema({
  nodes: {
    doc: { content: 'block+' },
    paragraph,
    heading,
    blockquote,
    code_block: codeBlock,
    horizontal_rule: horizontalRule,
    bullet_list: bulletList,
    ordered_list: orderedList,
    list_item: listItem,
    ...tableNodes({
      tableGroup: 'block',
      cellContent: 'paragraph+',
      cellAttributes: {
        align: {
          default: null,
          validate: 'string|null',
          getFromDOM: (cell) => cell.getAttribute('align'),
          setDOMAttr: (align, attributes) => Object.assign(attributes, { align }),
        },
      },
    }),
    text: { group: 'inline' },
    hard_break: hardBreak,
    image,
    attachment,
    chip,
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
