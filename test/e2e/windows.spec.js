import { execFileSync } from 'node:child_process';
import { startServing } from '../support/cli.js';
import { expect, test } from '../support/e2e.js';
import { GlossWindow } from '../support/gloss-window.js';

test('Print and PDF hand whole notes to the browser’s print, and nothing else', async ({ appWith }) => {
  const lines = Array.from({ length: 1_200 }, (_, index) => `Line ${index} of a long note.`);
  const app = await appWith('# Short\n\nbrief', `# Long\n\n${lines.join('\n\n')}`);
  await app.page.evaluate(() => void (window.print = () => (window.isPrinting = true)));
  const printed = async (start) => {
    await start();
    await app.page.waitForFunction(() => window.isPrinting && delete window.isPrinting);
    const text = execFileSync('pdftotext', ['-raw', '-', '-'], {
      input: await app.page.pdf(),
      encoding: 'utf8',
    });
    await expect(app.page.locator('.paper')).toHaveCount(0);
    return text.split(/[\n\f]+/).filter(Boolean);
  };
  expect(await printed(() => app.press('Mod+P'))).toEqual(['Long', ...lines]);
  await app.search('brief');
  expect(await printed(() => app.command('Export Results as PDF'))).toEqual(['Short', 'brief']);
  await expect(app.sidebar).toBeVisible();
});

test('a note opens in a tab of its own', async ({ appWith, openedUrls, context }) => {
  const app = await appWith('# Apart', '# Other');
  await app.row('Apart').click({ button: 'right' });
  await app.pick('Open in New Window');
  await expect.poll(() => openedUrls).toHaveLength(1);
  const own = new GlossWindow(await context.newPage());
  await own.page.goto(new URL(openedUrls[0], app.page.url()).href);
  await expect(own.note).toHaveText('Apart');
  await expect(own.page).toHaveTitle('Apart');
  await expect(own.list).toHaveCount(0);
});

test('where there is no Electron, a flag still does its work in the browser', async ({ page, data }) => {
  test.skip(process.platform !== 'linux', 'Only there can Gloss be left with no display.');
  const host = await startServing(['--data', data, '--search=serendipity #welcome'], {
    DISPLAY: '',
    WAYLAND_DISPLAY: '',
  });
  try {
    await page.goto(host.url.href);
    await expect(new GlossWindow(page).list).toHaveAttribute('data-query', 'serendipity #welcome');
  } finally {
    await host.stop();
  }
});

test('the caret stops blinking while nothing happens', async ({ page, host }) => {
  await page.clock.install();
  await page.goto(host.url.href);
  const { note } = new GlossWindow(page);
  await expect(note).toBeFocused();
  await page.clock.fastForward(11_000);
  await expect(note).toHaveCSS('caret-animation', 'manual');
  await page.keyboard.press('ArrowRight');
  await expect(note).toHaveCSS('caret-animation', 'auto');
});
