import type { StateInline } from 'markdown-it';
import type { Node } from 'prosemirror-model';
import { isMoment } from '../../calendar/moment';
import { bareTag, isBareTag, isTagLabel, MAX_TAG_LENGTH } from '../../text/tag-labels';
import type { Dialect } from '../markup/dialect';
import { textIn } from '../markup/elements';
import { escapeBrackets } from '../markup/escaping';
import { SEPARATOR } from '../markup/hints';
import { asInEditor, attrsInMeta, type InlineDefinition } from './definition';
import { isBreak } from './hard-break';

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

function chipMarkdown(
  nodes: readonly Node[],
  index: number,
  { kind, label, target = '' }: Chip,
  breaksLines: boolean,
): string {
  if (kind === 'note') {
    const title = linkedTitle({ kind, label, target }) ?? label;
    return `[[${[...new Set([title, label])].map(escapeBrackets).join('|')}]]`;
  }
  if (kind === 'date') return `@[${escapeBrackets(label)}](${target})`;
  const isApart = (node: Node | undefined, edge: RegExp) =>
    !node || (node.marks.length === 0 && ((breaksLines && isBreak(node)) || edge.test(node.text ?? '')));
  const standsAlone =
    nodes[index]?.marks.length === 0 &&
    isApart(nodes[index - 1], /\s$/) &&
    isApart(nodes[index + 1], /^[\s.,;:!?]/);
  return standsAlone && isBareTag(label) ? `#${label}` : `#[${escapeBrackets(label)}]`;
}

const bracketedTag = /^#\[((?:\\.|[^\\\]\n])+)\](?![([])/;
const closedTag = /^#([^\s#][^#\n]*[^\s#])#(?![\p{L}\p{N}])/u;
export const wikiLink = /^\[\[((?:\\.|[^\\[\]\n])+)\]\](?!\()/;
const dateChip = /^@\[((?:\\.|[^\\\]\n])+)\]\(([\dT:-]+)\)/;

export const LONGEST_CHIP = 1_200;

const unescape = (text = '') => text.replace(/\\(.)/g, '$1');

/** `#tag` after a space, or `#[any text]` anywhere. */
function tagRule(state: StateInline, silent: boolean): boolean {
  if (state.src[state.pos] !== '#') return false;
  const rest = state.src.slice(state.pos, Math.min(state.posMax, state.pos + 2 * MAX_TAG_LENGTH + 4));
  const isApart = !/\S/.test(state.src.charAt(state.pos - 1));
  const mayBeClosed = isApart && (state.env as Dialect).closesTags;
  const bracketed = bracketedTag.exec(rest) ?? (mayBeClosed ? closedTag.exec(rest) : null);
  const match = bracketed ?? (isApart ? bareTag.exec(rest) : null);
  const label = unescape(match?.[1]);
  if (!match || !label || !isTagLabel(label) || (!bracketed && !isBareTag(label))) return false;
  if (!silent) state.push('chip', '', 0).meta = { kind: 'tag', label };
  state.pos += match[0].length;
  return true;
}

/** `[[A note's title]]`, and `@[next Friday](2026-12-25)`. */
export function targetedChipRule(state: StateInline, silent: boolean): boolean {
  if (!/^(?:\[\[|@\[)/.test(state.src.slice(state.pos, state.pos + 2))) return false;
  const rest = state.src.slice(state.pos, Math.min(state.posMax, state.pos + LONGEST_CHIP));
  const [whole, label, target] = wikiLink.exec(rest) ?? dateChip.exec(rest) ?? [];
  if (!whole || !label?.trim() || (target !== undefined && !isMoment(target))) return false;
  const [, title, alias] = /^((?:\\.|[^\\|])+)\|(.*\S.*)$/.exec(label) ?? [];
  const link = alias
    ? { label: unescape(alias), target: `title:${unescape(title).trim()}` }
    : { label: unescape(label) };
  if (!silent)
    state.push('chip', '', 0).meta = target
      ? { kind: 'date', label: unescape(label), target }
      : { kind: 'note', ...link };
  state.pos += whole.length;
  return true;
}

export const chip: InlineDefinition = {
  spec: {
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
  },
  markdown: {
    tokens: { chip: { node: 'chip', getAttrs: attrsInMeta } },
    syntax({ inline }) {
      inline.ruler.before('link', 'tag', tagRule);
      inline.ruler.before('link', 'chip', targetedChipRule);
    },
    write(node, { nodes, index, isOneLine, isCareful, outerLink }) {
      const next = nodes[index + 1];
      const needsParting = isCareful && next && !(next.marks.length === 0 && next.text?.startsWith(' '));
      return (
        chipMarkdown(nodes, index, node.attrs as Chip, !isOneLine && !isCareful) +
        (outerLink || (needsParting ? SEPARATOR : ''))
      );
    },
  },
  html: {
    read(element, reader) {
      const { 'data-chip': kind, 'data-target': target } = element.attribs;
      const found = kind && chipFromAttributes(kind, textIn(element), target);
      return found ? reader.create('chip', found) : undefined;
    },
    write(node, page) {
      const found = node.attrs as Required<Chip>;
      const href = found.kind === 'note' && page.addressOfNote(found);
      return href ? ['a', { class: 'chip', href }, found.label] : asInEditor(node);
    },
  },
};
