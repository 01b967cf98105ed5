import { randomUUID } from 'node:crypto';
import { test as base, expect } from '@playwright/test';
import { parseMarkdown } from '../../src/shared/document/markdown/parse';
import { toMarkdown } from '../../src/shared/document/markdown/serialize';
import { documentFromJson } from '../../src/shared/document/schema';
import { serve } from './cli.js';
import { makeFolder, removeFolder } from './files.js';
import { GlossWindow } from './gloss-window.js';
import { startSite } from './site.js';

export { expect };

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  data: async ({}, use) => {
    const folder = makeFolder();
    await use(folder);
    removeFolder(folder);
  },

  host: async ({ data }, use) => {
    const host = await serve(data);
    await use(host);
    await host.stop();
  },

  /** The addresses that the app has asked the browser to open. None is opened. */
  openedUrls: async ({ context }, use) => {
    const urls = [];
    await context.exposeFunction('recordOpenedUrl', (url) => void urls.push(url));
    await context.addInitScript(() => (window.open = (url) => void window.recordOpenedUrl(url)));
    await use(urls);
  },

  /** Opens another window on the notebook. A test fails if a window logs an error that it did not take. */
  openWindow: async ({ context, host, openedUrls: _caught }, use) => {
    const windows = [];
    await context.grantPermissions(['clipboard-read', 'clipboard-write']);
    await use(async () => {
      const window = new GlossWindow(await context.newPage());
      windows.push(window);
      await window.page.goto(host.url.href);
      await expect(window.note).toBeVisible();
      await expect(window.page.locator('.note-list')).toBeAttached();
      return window;
    });
    expect(windows.flatMap((window) => window.errors)).toEqual([]);
    for (const { page } of windows) await page.close();
  },

  app: async ({ openWindow }, use) => use(await openWindow()),

  /** Adds Markdown notes, and opens a window on the last. */
  appWith: ({ host, openWindow }, use) =>
    use(async (...notes) => {
      for (const note of notes)
        await host.call('note.create', { noteId: randomUUID(), doc: parseMarkdown(note).toJSON() });
      return openWindow();
    }),

  /** The note that was edited last, as the notebook has it, in Markdown. */
  expectStored: ({ host }, use) =>
    use(() =>
      expect.poll(async () => {
        const [{ id }] = await host.call('notes.titled', { text: '', limit: 1 });
        return toMarkdown(documentFromJson((await host.call('note.read', { noteId: id })).doc));
      }),
    ),

  /** Starts a web server on loopback that answers with `respond`, and records what it is asked. */
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  site: async ({}, use) => {
    const site = await startSite();
    await use(site);
    site.stop();
  },
});
