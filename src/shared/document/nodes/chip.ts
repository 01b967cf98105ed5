import type { Node, NodeSpec } from 'prosemirror-model';
import { isMoment } from '../../calendar/moment';

const chipKinds = ['tag', 'note', 'date'] as const;

export type ChipKind = (typeof chipKinds)[number];

export interface Chip {
  kind: ChipKind;
  /** The text that the chip stands in for. */
  label: string;
  /** A note's id, or a date's moment. A tag has none, nor has a link to a note that was never found. */
  target?: string;
}

function isChipKind(kind: unknown): kind is ChipKind {
  return chipKinds.includes(kind as ChipKind);
}

function validateKind(kind: unknown): void {
  if (!isChipKind(kind)) throw new RangeError(`No chip is of the kind ${String(kind)}`);
}

export function chipOf(node: Node | null | undefined): Required<Chip> | undefined {
  return node?.type.name === 'chip' ? (node.attrs as Required<Chip>) : undefined;
}

export const chip: NodeSpec = {
  group: 'inline',
  inline: true,
  atom: true,
  draggable: true,
  attrs: {
    kind: { default: 'tag', validate: validateKind },
    label: { validate: 'string' },
    target: { default: '', validate: 'string' },
  },
  leafText: (node) => (node.attrs as Chip).label,
  parseDOM: [
    {
      tag: 'span[data-chip]',
      getAttrs: (element) => {
        const kind = element.getAttribute('data-chip');
        const target = element.getAttribute('data-target') ?? '';
        const label = element.textContent;
        const isWhole = label.trim() !== '' && (kind !== 'date' || isMoment(target));
        return isChipKind(kind) && isWhole && { kind, label, target };
      },
    },
  ],
  toDOM: (node) => {
    const { kind, label, target } = node.attrs as Chip;
    return ['span', { 'data-chip': kind, 'data-target': target || null }, label];
  },
};
