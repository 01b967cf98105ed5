import { defineConfig } from '@playwright/test';
import { findChromiumForTests, quietFlags } from './scripts/chromium.js';

const usesElectron = process.argv.some((option) => /^--project=(?:desktop|packaged)$/.test(option));

export default defineConfig({
  forbidOnly: true,
  timeout: 60_000,
  use: { actionTimeout: 10_000, screenshot: 'only-on-failure' },
  expect: { timeout: 10_000 },
  reporter: 'dot',
  globalSetup: usesElectron ? './test/support/electron/runtime.js' : undefined,
  projects: [
    {
      name: 'e2e',
      testDir: 'test/e2e',
      fullyParallel: true,
      use: {
        viewport: { width: 1180, height: 780 },
        locale: 'en-US',
        launchOptions: { executablePath: findChromiumForTests(), args: quietFlags },
      },
    },
    // Windows on one display share its focus, and only on Linux can each worker have a display of its own.
    { name: 'desktop', testDir: 'test/desktop', workers: process.platform === 'linux' ? 2 : 1 },
    { name: 'packaged', testDir: 'test/release', testMatch: '*.spec.js' },
  ],
  workers: 2,
});
