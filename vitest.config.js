import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    projects: ['unit', 'release'].map((name) => ({
      extends: true,
      test: { name, include: [`test/${name}/**/*.test.js`] },
    })),
    testTimeout: 60_000,
    reporters: 'dot',
    // One more than Vitest's own choice, since many tests spend their time waiting for a child process.
    maxWorkers: availableParallelism(),
  },
});
