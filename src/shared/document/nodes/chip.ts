import type { Node, NodeSpec } from 'prosemirror-model';
import { isMoment } from '../../calendar/moment';

const chipKinds = ['tag', 'note', 'date'] as const;

export type ChipKind = (typeof chipKinds)[number];

export interface Chip {
  kind: ChipKind;
  /** The text that the chip stands in for. */
  label: string;
  /** A date's moment, a note's id, or `title:` and a note's title. A tag has none, nor has a link whose label is the title. */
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

/** The title by which a link finds its note, unless it has the note's id. */
export function linkedTitle({ label, target = '' }: Chip): string | undefined {
  return target ? /^title:(.*)/s.exec(target)?.[1] : label;
}

export function chipFromAttributes(kind: unknown, label: string, target = ''): Chip | false {
  return (
    isChipKind(kind) &&
    label.trim() !== '' &&
    (kind !== 'date' || isMoment(target)) && { kind, label, target }
  );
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
      getAttrs: ({ dataset, textContent }) => chipFromAttributes(dataset.chip, textContent, dataset.target),
    },
  ],
  toDOM: (node) => {
    const { kind, label, target } = node.attrs as Chip;
    return ['span', { 'data-chip': kind, 'data-target': target || null }, label];
  },
};
