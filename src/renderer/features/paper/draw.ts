import type { Node } from 'prosemirror-model';
import { type PaperName, textWidth } from '../../../shared/settings/paper';
import { nodeViewsFor } from '../content/node-views';
import { drawCode } from '../content/printed-code';
import { serializerWith } from '../content/static-note';

export const PIXELS_PER_INCH = 96;
/** Of its usual size. Below this a table's words are broken instead. */
const SMALLEST_TABLE_TEXT = 0.6;

const serializer = serializerWith({
  ...nodeViewsFor('printing'),
  code_block: drawCode,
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
