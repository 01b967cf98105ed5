import { Fragment, Schema, Slice, type Node } from 'prosemirror-model';
import { MAX_QUERY_LENGTH, writeCondition, type Condition } from '../../../shared/query/syntax';
import { conditionOf, splitQuery } from '../../../shared/query/tokens';

export const sourceOf = (token: Node) => token.attrs.source as string;

/** The token for a chip that comes from a note. */
function conditionFor(chip: HTMLElement): Condition {
  const { chip: kind, target = '' } = chip.dataset;
  if (kind === 'date') return { kind: 'created', value: target.slice(0, 10) };
  return { kind: kind === 'tag' ? 'tag' : 'title', value: chip.textContent };
}

const asToken = (source: string) => conditionOf(source).kind !== 'word' && { source };

/** The document's text is the search: each token reads as its syntax and a space. */
export const querySchema = new Schema({
  nodes: {
    doc: { content: 'inline*', whitespace: 'pre' },
    text: { group: 'inline' },
    token: {
      group: 'inline',
      inline: true,
      atom: true,
      draggable: true,
      attrs: { source: { validate: 'string' } },
      leafText: (token) => `${sourceOf(token)} `,
      parseDOM: [
        { tag: '[data-token]', getAttrs: (element) => asToken(element.dataset.token ?? '') },
        { tag: '[data-chip]', getAttrs: (element) => asToken(writeCondition(conditionFor(element))) },
      ],
      // For the clipboard. A note takes a tag as its chip, and any other token as text.
      toDOM(token) {
        const source = sourceOf(token);
        const { kind, value, negated } = conditionOf(source);
        return kind === 'tag' && !negated
          ? ['span', { 'data-token': source, 'data-chip': 'tag' }, value]
          : ['span', { 'data-token': source }, `${source} `];
      },
    },
  },
});

export const tokenNode = (source: string) => querySchema.node('token', { source });
export const textNodes = (text: string) => (text ? [querySchema.text(text)] : []);
export const isToken = (node: Node) => node.type === querySchema.nodes.token;

/** Tokens take one position each, so this is also where the text starts. */
export const tokenCount = (doc: Node) => doc.children.filter(isToken).length;
export const textOf = (doc: Node) => doc.children.map((node) => node.text ?? '').join('');

export function contentFor(query: string): Fragment {
  const { tokens, text } = splitQuery(query);
  return Fragment.from([...tokens.map(tokenNode), ...textNodes(text)]);
}

/** Whatever is pasted or dropped, as one line of a length that a search can take. */
export function asOneLine({ content }: Slice): Slice {
  const nodes = content.content.map((node) =>
    node.text ? querySchema.text(node.text.replace(/\s+/g, ' ')) : node,
  );
  const line = Fragment.from(nodes);
  return new Slice(line.cut(0, Math.min(line.size, MAX_QUERY_LENGTH)), 0, 0);
}
