import type { CallParams } from '../../shared/api/calls';

export type Turn = Pick<CallParams<'notes.search'>, 'turn'>;

/** The number is in shared memory, so the worker sees a newer query arrive even while it is busy with an older one. */
export type WithLatestTurn<Params extends Turn> = Params & { latestTurn?: Int32Array };

export function isSuperseded({ turn, latestTurn }: WithLatestTurn<Turn>): boolean {
  return turn !== undefined && latestTurn !== undefined && Atomics.load(latestTurn, 0) > turn.number;
}
