import type { Node } from 'prosemirror-model';
import { directionAttribute, statedDirection, withDirection } from '../markup/direction';
import { asParagraphs } from '../markup/elements';
import { asInEditor, attrsInMeta, type BlockDefinition } from './definition';

const headingLevels = [1, 2, 3, 4, 5, 6];

function validateLevel(level: unknown): void {
  if (!headingLevels.includes(level as number)) throw new RangeError(`No heading has level ${String(level)}`);
}

const withoutBold = (node: Node) => node.mark(node.marks.filter(({ type }) => type.name !== 'strong'));

export const heading: BlockDefinition = {
  spec: {
    group: 'block',
    content: 'inline*',
    defining: true,
    attrs: { level: { default: 1, validate: validateLevel }, dir: directionAttribute },
    parseDOM: headingLevels.map((level) => ({
      tag: `h${level}`,
      getAttrs: (element) => ({ level, dir: statedDirection(element) }),
    })),
    toDOM: (node) => [`h${node.attrs.level as number}`, withDirection(node), 0],
  },
  markdown: {
    tokens: {
      heading: {
        block: 'heading',
        getAttrs: (token) => ({ ...attrsInMeta(token), level: Number(token.tag.slice(1)) }),
      },
    },
    write: (node, writer) =>
      `${'#'.repeat(node.attrs.level as number)} ${writer.line(node, { isOneLine: true })}`,
  },
  html: {
    read({ name, attribs, children }, reader) {
      const level = attribs.class === 'MsoTitle' ? 1 : Number(/^h([1-6])$/.exec(name)?.[1]);
      if (!level) return undefined;
      return asParagraphs(reader.blocksIn(children)).map((line) =>
        reader.create('heading', { level, dir: reader.dir }, line.children.map(withoutBold)),
      );
    },
    write: asInEditor,
  },
};
