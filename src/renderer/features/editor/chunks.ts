import type { ResolvedPos } from 'prosemirror-model';
import { Plugin } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';
import { LONG_NOTE } from '../content/long-note';
const CHUNK_BLOCKS = 40;
const LINE_CHARACTERS = 72;

const chunkOf = new WeakMap<Node, HTMLSlotElement>();

function fill(chunk: HTMLSlotElement, blocks: ChildNode[]): void {
  const lines = blocks.reduce(
    (sum, block) => sum + 0.45 + Math.ceil((1 + (block.textContent?.length ?? 0)) / LINE_CHARACTERS),
    0,
  );
  chunk.style.setProperty('--lines', String(lines));
  chunk.assign(...(blocks as Element[]));
  for (const block of blocks) chunkOf.set(block, chunk);
}

function divide(host: HTMLElement): void {
  const root = host.shadowRoot ?? host.attachShadow({ mode: 'open', slotAssignment: 'manual' });
  const runs: ChildNode[][] = [];
  for (const block of host.childNodes) {
    const run = runs.at(-1);
    // Margins do not collapse between chunks, which would show above a heading.
    const reach = /^H\d$/.test(block.nodeName) ? 1.5 * CHUNK_BLOCKS : CHUNK_BLOCKS;
    if (run && run.length < reach) run.push(block);
    else runs.push([block]);
  }
  root.replaceChildren();
  // Some versions of Chromium ignore what a slot was given before it had a place.
  for (const run of runs)
    fill(root.appendChild(Object.assign(document.createElement('slot'), { part: 'chunk' })), run);
}

/** Puts a new block in the chunk of its neighbour. Says whether there was room. */
function adopt(block: ChildNode): boolean {
  const run = [block];
  let chunk: HTMLSlotElement | undefined;
  for (const side of ['previousSibling', 'nextSibling'] as const) {
    for (let next = block[side]; next; next = next[side]) {
      chunk ??= chunkOf.get(next);
      if ((chunkOf.get(next) ?? chunk) !== chunk) break;
      if (run[side === 'nextSibling' ? 'push' : 'unshift'](next) > 4 * CHUNK_BLOCKS) return false;
    }
  }
  if (chunk) fill(chunk, run);
  return chunk !== undefined;
}

function follow(host: HTMLElement, changes: MutationRecord[]): void {
  const [added, removed] = [
    changes.flatMap((change) => [...change.addedNodes]),
    changes.flatMap((change) => [...change.removedNodes]),
  ];
  const left = new Set(removed.map((block) => chunkOf.get(block)));
  for (const block of [...added, ...removed]) chunkOf.delete(block);
  if (!added.every((block) => block.parentNode !== host || chunkOf.has(block) || adopt(block as ChildNode)))
    return divide(host);
  for (const chunk of left) if (chunk?.assignedNodes().length === 0) chunk.remove();
}

const observers = new WeakMap<EditorView, MutationObserver>();

/** A shadow root cannot be taken away, so from a view's first long note on, all its notes are in chunks. */
function redraw(view: EditorView): void {
  const { dom, state } = view;
  const observer = observers.get(view);
  if (observer) return follow(dom, observer.takeRecords());
  if (state.doc.content.size <= LONG_NOTE) return;
  divide(dom);
  observers.set(view, new MutationObserver((changes) => follow(dom, changes)));
  observers.get(view)?.observe(dom, { childList: true });
}

/** Chromium can skip the chunk that holds the caret, as when its block had no chunk yet. It then ignores the keys. */
function markCurrent(view: EditorView): void {
  const current = chunkAt(view, view.state.selection.$head);
  const before = view.dom.shadowRoot?.querySelector('[part~=current]');
  if (current === before) return;
  before?.part.remove('current');
  current?.part.add('current');
}

function update(view: EditorView): void {
  redraw(view);
  markCurrent(view);
}

export const chunks = new Plugin({
  view(view) {
    update(view);
    return { update };
  },
});

export const chunksIn = ({ dom }: EditorView) => [...(dom.shadowRoot?.querySelectorAll('slot') ?? [])];

export function chunkAt({ dom }: EditorView, $position: ResolvedPos): HTMLSlotElement | undefined {
  return chunkOf.get(dom.children[$position.index(0)] ?? dom.lastChild ?? dom);
}

/** The blocks among which is the one at a height on the screen. Measuring any others would lay them out. */
export function blocksAround(view: EditorView, top: number): Element[] {
  const chunk = chunksIn(view).find((each) => each.getBoundingClientRect().bottom > top);
  return chunk?.assignedElements() ?? [...view.dom.children];
}
