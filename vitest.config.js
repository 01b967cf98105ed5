import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['test/unit/**/*.test.js'], testTimeout: 60_000, reporters: 'dot' },
});
