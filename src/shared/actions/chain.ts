import type { ActionId } from './catalogue';

/** An action on its way into the chain. It names no target, and is plain data, so it can cross IPC. */
export interface Command {
  id: ActionId;
  argument?: string;
}

/** A command as one string, to compare it by or to name it in the settings. */
export function commandKey({ id, argument }: Command): string {
  return argument === undefined ? id : `${id}:${argument}`;
}

export type CheckState = 'on' | 'off' | 'mixed';

/** How an action should look just now, where that differs from its definition. */
export interface Appearance {
  title?: string;
  subtitle?: string;
  state?: CheckState;
}

export interface Offer extends Appearance {
  run(): unknown;
  /** Starts harmless work early, when the action's button is pressed. `run` may never follow. */
  prepare?(): void;
}

/**
 * Answers both "can you?" and "do it". It has no effect itself: it takes the action by returning an offer,
 * refuses it with `hidden` or `disabled`, or passes it on with `undefined`.
 */
export type Handler = (argument: string | undefined) => Offer | 'hidden' | 'disabled' | undefined;

/** A table, so a responder cannot answer for an action that it does not name. */
export type Responder = Partial<Record<ActionId, Handler>>;

export interface ActionStatus extends Appearance {
  availability: 'enabled' | 'disabled' | 'hidden';
}

export type Ask = (command: Command) => ActionStatus;

function firstAnswer(chain: Iterable<Responder>, { id, argument }: Command) {
  for (const responder of chain) {
    const answer = responder[id]?.(argument);
    if (answer) return answer;
  }
  return 'hidden';
}

export function statusOf(chain: Iterable<Responder>, command: Command): ActionStatus {
  const answer = firstAnswer(chain, command);
  if (typeof answer === 'string') return { availability: answer };
  return { availability: 'enabled', title: answer.title, subtitle: answer.subtitle, state: answer.state };
}

export function offerFor(chain: Iterable<Responder>, command: Command): Offer | undefined {
  const answer = firstAnswer(chain, command);
  return typeof answer === 'string' ? undefined : answer;
}

/** Runs the command, and says whether a responder took it. A failure, now or later, goes to `onError`. */
export function perform(
  chain: Iterable<Responder>,
  command: Command,
  onError: (error: unknown) => void,
): boolean {
  const offer = offerFor(chain, command);
  if (offer) new Promise((resolve) => resolve(offer.run())).catch(onError);
  return offer !== undefined;
}
