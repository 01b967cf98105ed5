import './paper.css';
import type { Node } from 'prosemirror-model';
import { linkFor, noteLink } from '../../shared/actions/links';
import { chipOf, linkedTitle } from '../../shared/document/nodes/chip';
import { textWidth, type PaperName } from '../../shared/settings/paper';
import { drawDirected, forDirectedBlocks } from '../editor/block-views';
import { coloursOf } from '../editor/code-colours';
import { serializerWith } from '../editor/static-note';

export const PIXELS_PER_INCH = 96;
/** Of its usual size. Below this a table's words are broken instead. */
const SMALLEST_TABLE_TEXT = 0.6;

function drawCode({ textContent: code, attrs }: Node): HTMLElement {
  const [block, element] = [document.createElement('pre'), document.createElement('code')];
  let drawn = 0;
  for (const { from, to, className } of coloursOf(code, attrs.language as string)) {
    const span = Object.assign(document.createElement('span'), {
      className,
      textContent: code.slice(from, to),
    });
    element.append(code.slice(drawn, from), span);
    drawn = to;
  }
  element.append(code.slice(drawn));
  block.append(element);
  return block;
}

/** A link to another note stays live, and leads back into Gloss. */
function drawChip(node: Node): HTMLElement {
  const chip = chipOf(node);
  const element = document.createElement(chip?.kind === 'note' ? 'a' : 'span');
  element.dataset.chip = chip?.kind;
  element.textContent = node.textContent;
  if (chip?.kind === 'note') {
    const title = linkedTitle(chip);
    const search = linkFor({ id: 'library.search', argument: title });
    element.setAttribute('href', title === undefined ? noteLink(chip.target) : (search ?? ''));
  }
  return element;
}

const serializer = serializerWith({
  code_block: drawCode,
  chip: drawChip,
  ...forDirectedBlocks(drawDirected),
});

const emoji =
  /((?:[\p{Extended_Pictographic}\p{Regional_Indicator}]|[#*\d]\ufe0f)[\p{Emoji_Modifier}\p{Extended_Pictographic}\p{Regional_Indicator}\p{M}\p{Cf}]*)/u;

/** A PDF leaves out a coloured emoji that has been made bold, as in any title, so each is set apart in its own weight. */
function setEmojiApart(paper: HTMLElement): void {
  const walker = document.createTreeWalker(paper, NodeFilter.SHOW_TEXT);
  const texts: Text[] = [];
  while (walker.nextNode())
    if (emoji.test(walker.currentNode.nodeValue ?? '')) texts.push(walker.currentNode as Text);
  const apart = (textContent: string) =>
    Object.assign(document.createElement('span'), { className: 'emoji', textContent });
  for (const text of texts)
    text.replaceWith(...text.data.split(emoji).map((part, index) => (index % 2 ? apart(part) : part)));
}

/** Paper cannot scroll, so a wide table gets smaller type. */
function fitTables(paper: HTMLElement): void {
  const fits = [...paper.querySelectorAll<HTMLElement>('.table-scroller')].map(
    (holder) => [holder, (0.98 * holder.clientWidth) / (holder.firstElementChild?.scrollWidth ?? 1)] as const,
  );
  for (const [holder, share] of fits) {
    if (share >= 0.975) continue;
    holder.style.fontSize = `${Math.max(share, SMALLEST_TABLE_TEXT)}em`;
    holder.toggleAttribute('data-crowded', share < SMALLEST_TABLE_TEXT);
  }
}

export const clearPaper = () => document.querySelector('.paper')?.remove();

/** Lays out whole notes, with their pictures and type loaded, as what the page prints. Gives their elements. */
export async function drawOnPaper(docs: Node[], size: PaperName): Promise<HTMLElement[]> {
  clearPaper();
  const paper = Object.assign(document.createElement('div'), { className: 'paper' });
  paper.style.setProperty('--text-width', `${textWidth(size)}in`);
  const notes = docs.map(({ content }) => {
    const note = Object.assign(document.createElement('article'), { className: 'note' });
    note.append(serializer.serializeFragment(content));
    // The editor keeps an empty line open by itself.
    for (const line of note.querySelectorAll(':is(p, h1, h2, h3):empty'))
      line.append(document.createElement('br'));
    return note;
  });
  paper.append(...notes);
  setEmojiApart(paper);
  document.body.append(paper);
  // A picture that fails is drawn as a card that says so.
  await Promise.all(
    [...paper.querySelectorAll('img')].map(async (image) => {
      image.loading = 'eager';
      if (!image.complete)
        await new Promise((resolve) =>
          ['load', 'error'].forEach((type) => image.addEventListener(type, resolve)),
        );
    }),
  );
  // Fonts start to load only once there is a layout that needs them.
  paper.getBoundingClientRect();
  await document.fonts.ready;
  fitTables(paper);
  return notes;
}
