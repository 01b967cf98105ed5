import { Plugin } from 'prosemirror-state';
import type { EditorView } from 'prosemirror-view';
import type { Range } from '../../shared/query/tokenize';

type Tracked = ReadonlyMap<symbol, Range>;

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

/** Returns a function that stops tracking and gives the range's place by then, unless another note is showing. */
export function trackRange(view: EditorView, { from, to }: Range): () => Range | undefined {
  const id = Symbol();
  const tracked = () => new Map(trackedRanges.getState(view.state));
  view.dispatch(view.state.tr.setMeta(trackedRanges, tracked().set(id, { from, to })));
  return () => {
    const rest = tracked();
    const range = view.isDestroyed ? undefined : rest.get(id);
    if (range && rest.delete(id)) view.dispatch(view.state.tr.setMeta(trackedRanges, rest));
    return range;
  };
}
