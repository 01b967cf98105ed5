import { Sessions } from '../../src/renderer/notes/saving/sessions';
import { GlossError } from '../../src/shared/errors';

/** Holds requests and replies on their way between windows and a notebook, so that a test decides their order and fate. */
export class Network {
  inFlight = [];

  constructor(book) {
    this.book = book;
  }

  call = (name, params) =>
    new Promise((resolve, reject) => {
      const lose = () => reject(new GlossError('disconnected', 'The host is away.'));
      const arrive = async () => {
        const [result] = await Promise.allSettled([this.book.call(name, structuredClone(params))]);
        this.inFlight.push({
          lose,
          arrive: () => (result.reason ? reject(result.reason) : resolve(result.value)),
        });
      };
      this.inFlight.push({ arrive, lose });
    });

  /** Delivers or loses one message. */
  async settle(index, fate = 'arrive') {
    await this.inFlight.splice(index, 1)[0]?.[fate]();
    await new Promise((resolve) => process.nextTick(resolve));
  }

  /** Delivers everything, until `work` is done and nothing is on its way. */
  async deliverAll(work) {
    await new Promise((resolve) => process.nextTick(resolve));
    while (this.inFlight.length > 0) await this.settle(0);
    return work;
  }
}

/** A window's saving, with no view. */
export function openWindow(network) {
  const window = { copies: 0 };
  window.sessions = new Sessions({
    call: network.call,
    plugins: () => [],
    placeIn: () => undefined,
    onEdit: (save) => save(),
    onFailure: (reason) => (window.failure = reason),
    onKeptAsCopy: () => window.copies++,
    onReplaced: (_old, noteId) => (window.replacedBy = noteId),
  });
  return window;
}
