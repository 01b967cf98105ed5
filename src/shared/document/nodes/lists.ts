import type { NodeSpec } from 'prosemirror-model';
import * as stock from 'prosemirror-schema-list';

export const bulletList: NodeSpec = { ...stock.bulletList, group: 'block', content: 'list_item+' };

export const orderedList: NodeSpec = { ...stock.orderedList, group: 'block', content: 'list_item+' };

/** An item is a task when `checked` is not null. */
export const listItem: NodeSpec = {
  content: 'paragraph block*',
  defining: true,
  attrs: { checked: { default: null, validate: 'boolean|null' } },
  parseDOM: [
    {
      tag: 'li',
      getAttrs: (element) => {
        const checked = element.getAttribute('data-checked');
        return { checked: checked === null ? null : checked === 'true' };
      },
    },
  ],
  toDOM: ({ attrs }) => ['li', { 'data-checked': attrs.checked === null ? null : String(attrs.checked) }, 0],
};
