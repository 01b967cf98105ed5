import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/unit/**/*.test.js'],
    testTimeout: 60_000,
    reporters: 'dot',
    // One more than Vitest's own choice, since the tests that install packages mostly wait.
    maxWorkers: availableParallelism(),
  },
});
