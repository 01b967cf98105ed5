import { LRUCache } from 'lru-cache';
import type { Turn, WithLatestTurn } from '../../core/search/turns';

/** The host's record of each asker's latest search. */
export class Turns {
  private readonly latest = new LRUCache<string, Int32Array>({ max: 100 });

  take<Params extends Turn>(params: Params): WithLatestTurn<Params> {
    if (!params.turn) return params;
    const { asker, number } = params.turn;
    const latestTurn = this.latest.get(asker) ?? new Int32Array(new SharedArrayBuffer(4));
    this.latest.set(asker, latestTurn);
    Atomics.store(latestTurn, 0, Math.max(number, Atomics.load(latestTurn, 0)));
    return { ...params, latestTurn };
  }
}
