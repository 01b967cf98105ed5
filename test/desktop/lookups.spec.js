import { readFileSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from '../support/desktop.js';
import { startSite } from '../support/site.js';

let site;
test.beforeEach(async () => (site = await startSite()));
test.afterEach(() => site.stop());

test('Preview shows a page in a window that cannot reach the app', async ({ app }) => {
  site.answerWith('<title>Herons</title><a href="/next">Next</a>');
  await app.newNote(`Link\n${site.url}/page`);
  await app.choose('Preview', `${site.url}/page`);
  const preview = await app.pageAt((url) => url.startsWith(site.url));
  await preview.getByText('Next').click();
  await expect(preview).toHaveURL(`${site.url}/next`);
  const reach = await preview.evaluate(async () => [
    typeof window.glossDesktop,
    typeof require,
    await fetch('gloss-app://window/').then(
      () => 'fetched',
      () => 'refused',
    ),
    await Notification.requestPermission(),
    window.open('/popup'),
  ]);
  expect(reach).toEqual(['undefined', 'undefined', 'refused', 'denied', null]);
  const titles = await app.electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows().map((one) => one.title),
  );
  expect(titles).toContain(`${new URL(site.url).host} – Herons`);
});

test('the Web tab reads SearXNG, and Add to Calendar hands over a file', async ({ app }) => {
  site.answerWith({
    results: [{ url: 'https://example.org/h', title: 'Herons', content: 'All about the heron' }],
  });
  await app.newNote('Walk\nheron count on 4 March 2031');
  await app.choose('Search', 'heron');
  await app.results.getByRole('tab', { name: 'Web' }).click();
  await app.button('Use SearXNG…').click();
  await app.page.getByLabel('SearXNG address').fill(site.url);
  await app.button('Close', app.page.getByRole('dialog', { name: 'Settings' })).click();
  await app.results.getByRole('textbox').press('Enter');
  await expect(app.results).toContainText('All about the heron');
  expect(site.requests.map(({ url }) => url.search)).toEqual(['?q=heron&format=json']);
  await app.press('Escape');

  await app.choose('Add to Calendar', '4 March 2031');
  const openedPaths = () => app.electron.evaluate(() => globalThis.watched.openedPaths);
  await expect.poll(openedPaths).toEqual([expect.stringMatching(/\.ics$/)]);
  const [path] = await openedPaths();
  expect(readFileSync(path, 'utf8')).toContain('DTSTART;VALUE=DATE:20310304');
  rmSync(dirname(path), { recursive: true });
});

test('no spelling dictionary is asked for unless the user agrees, and suggestions work without one', async ({
  app,
}) => {
  const languages = () =>
    app.electron.evaluate(({ session }) => session.defaultSession.getSpellCheckerLanguages());
  await app.electron.evaluate(
    ({ session }, url) => session.defaultSession.setSpellCheckerDictionaryDownloadURL(url),
    `${site.url}/`,
  );
  await app.newNote('Post\nrecieve');
  await app.rightClick('recieve');
  await app.pick('receive');
  await expect(app.note.locator('p')).toHaveText('receive');

  await app.chooseMenu('Edit', 'Check Spelling While Typing');
  await expect(app.question).toContainText('Download a spelling dictionary?');
  expect([await languages(), site.requests]).toEqual([[], []]);
  await app.button('Turn On').click();
  await app.expectMenu('Edit', 'Check Spelling While Typing').toMatchObject({ checked: true });
  await expect.poll(languages).not.toEqual([]);
});
