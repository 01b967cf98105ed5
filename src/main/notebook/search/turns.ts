import { LRUCache } from 'lru-cache';
import type { CallParams } from '../../../shared/api';

type Turn = Pick<CallParams<'notes.search'>, 'turn'>;

/** The number is in shared memory, so the worker sees a newer query arrive even while it is busy with an older one. */
export type WithLatestTurn<Params extends Turn> = Params & { latestTurn?: Int32Array };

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

export function isSuperseded({ turn, latestTurn }: WithLatestTurn<Turn>): boolean {
  return turn !== undefined && latestTurn !== undefined && Atomics.load(latestTurn, 0) > turn.number;
}
