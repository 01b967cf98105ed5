import type { Node, NodeSpec } from 'prosemirror-model';

const chipKinds = ['tag'] as const;

export type ChipKind = (typeof chipKinds)[number];

export interface Chip {
  kind: ChipKind;
  /** The text that the chip stands in for. */
  label: string;
}

function isChipKind(kind: unknown): kind is ChipKind {
  return chipKinds.includes(kind as ChipKind);
}

function validateKind(kind: unknown): void {
  if (!isChipKind(kind)) throw new RangeError(`No chip is of the kind ${String(kind)}`);
}

export function chipOf(node: Node | null | undefined): Chip | undefined {
  return node?.type.name === 'chip' ? (node.attrs as Chip) : undefined;
}

export const chip: NodeSpec = {
  group: 'inline',
  inline: true,
  atom: true,
  draggable: true,
  attrs: { kind: { default: 'tag', validate: validateKind }, label: { validate: 'string' } },
  leafText: (node) => (node.attrs as Chip).label,
  parseDOM: [
    {
      tag: 'span[data-chip]',
      getAttrs: (element) => {
        const kind = element.getAttribute('data-chip');
        const label = element.textContent;
        return isChipKind(kind) && label.trim() !== '' && { kind, label };
      },
    },
  ],
  toDOM: (node) => {
    const { kind, label } = node.attrs as Chip;
    return ['span', { 'data-chip': kind }, label];
  },
};
