import { test as base } from './e2e.js';
import { Fingers } from './fingers.js';

export { expect } from './e2e.js';

export const sizes = {
  portrait: { width: 820, height: 1180 },
  landscape: { width: 1180, height: 820 },
  phone: { width: 390, height: 844 },
};

export const test = base.extend({
  hasTouch: true,

  /** Opens a window on some notes, with `fingers` to touch it. */
  tabletWith: ({ appWith }, use) =>
    use(async (...notes) => {
      const app = await appWith(...notes);
      return Object.assign(app, { fingers: await Fingers.on(app.page) });
    }),
});

export const manyNotes = (count) =>
  Array.from({ length: count }, (_, index) => `# Note ${count - index}\n\nSome words`);
export const longNote = `# Long\n\n${Array.from({ length: 80 }, (_, index) => `Part${index} ${'of a long line that wraps '.repeat(6)}`).join('\n\n')}`;
