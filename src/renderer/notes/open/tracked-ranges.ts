import { Plugin, type EditorState, type Transaction } from 'prosemirror-state';
import type { Range } from '../../../shared/text/tokenize';
import { readCaret } from '../../base/layout/read-caret';

type Tracked = ReadonlyMap<symbol, Range>;

/** A view, or a note's session, which goes on when another note is showing. */
export interface Editor {
  readonly state: EditorState;
  dispatch(transaction: Transaction): void;
}

/** Follows places in the text through later edits, for work that finishes after typing has gone on. */
export const trackedRanges: Plugin<Tracked> = new Plugin<Tracked>({
  state: {
    init: () => new Map(),
    apply(transaction, tracked) {
      const replaced = transaction.getMeta(trackedRanges) as Tracked | undefined;
      if (replaced || !transaction.docChanged || tracked.size === 0) return replaced ?? tracked;
      const map = ({ from, to }: Range): Range => {
        const end = transaction.mapping.map(to, -1);
        return { from: Math.min(end, transaction.mapping.map(from, 1)), to: end };
      };
      return new Map(Array.from(tracked, ([id, range]) => [id, map(range)]));
    },
  },
});

/** Returns a function that stops tracking and gives the range's place by then, unless the editor has another note. */
function trackRange(editor: Editor, { from, to }: Range): () => Range | undefined {
  const id = Symbol();
  const tracked = () => new Map(trackedRanges.getState(editor.state));
  editor.dispatch(editor.state.tr.setMeta(trackedRanges, tracked().set(id, { from, to })));
  return () => {
    const rest = tracked();
    const range = rest.get(id);
    if (rest.delete(id)) editor.dispatch(editor.state.tr.setMeta(trackedRanges, rest));
    return range;
  };
}

/** Waits for some work, and gives its result with where a range has moved to meanwhile. */
export async function whileTracking<Result>(
  editor: Editor,
  range: Range,
  work: () => Promise<Result>,
): Promise<[Result, Range | undefined]> {
  const release = trackRange(editor, range);
  try {
    const result = await work();
    readCaret();
    return [result, release()];
  } finally {
    release();
  }
}
