import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { importNotes } from '../support/cli.js';
import { expect, test } from '../support/e2e.js';
import { PIXEL } from '../support/files.js';

const picture = ['image.png', 'image/png', PIXEL];
const expectDrawn = (image) => expect.poll(() => image.evaluate((element) => element.naturalWidth)).toBe(1);
const picturesIn = (app) => app.note.locator('[data-file] img');

test('Word’s text, HTML and picture of the same words give the words, once, with their structure', async ({
  app,
  expectStored,
}) => {
  await app.newNote('T\n');
  const item = (level, text) =>
    `<p style='mso-list:l0 level${level} lfo1'><span style='mso-list:Ignore'>· </span>${text}</p>`;
  const html = `<p class=MsoNormal>Buy <span style='font-weight:bold'>now</span></p>${item(1, 'fruit')}${item(2, 'pears')}`;
  await app.transfer({ 'text/plain': 'Buy now\n· fruit\n· pears', 'text/html': html, files: [picture] });
  await expectStored().toBe('# T\n\nBuy **now**\n\n- fruit\n  - pears');
  await app.type('!');
  await expectStored().toMatch(/pears!$/);
});

test('pasted Markdown keeps its structure, and other text stays as it is', async ({ app, expectStored }) => {
  await app.newNote('T\n');
  await app.transfer({ 'text/plain': '2 * 3 * 4\n- a dash' });
  await app.press('Enter');
  await app.transfer({ 'text/plain': '## Shop\n\n- [ ] buy ==oats==\n\n- [x] pay rent' });
  await expectStored().toBe(
    '# T\n\n2 \\* 3 \\* 4\n\n\\- a dash\n\n## Shop\n\n- [ ] buy ==oats==\n- [x] pay rent',
  );

  await app.newNote('Plain\n');
  await app.page.evaluate(() => navigator.clipboard.writeText('**bold**'));
  await app.press('Mod+Shift+V');
  await expect(app.note).toHaveText('Plain**bold**');
});

test('an address pasted over words links them', async ({ appWith, expectStored }) => {
  const app = await appWith('# T\n\nsee the map');
  await app.page.evaluate(() => navigator.clipboard.writeText('https://example.org/map'));
  await app.select('the map');
  await app.press('Mod+V');
  await expectStored().toBe('# T\n\nsee [the map](https://example.org/map)');
});

test('pictures and files are pasted, dropped or chosen, and stored once', async ({ app, data }) => {
  await app.newNote('T\nhere ');
  await app.transfer({ files: [picture] });
  await expectDrawn(picturesIn(app));
  await app.transfer(
    {
      files: [
        ['copy.png', 'image/png', PIXEL],
        ['<b>a.txt', 'text/plain', btoa('words')],
      ],
    },
    (await app.locate('here')).start,
  );
  await app.transfer({
    'text/html': `<p>inline <img src="data:image/png;base64,${PIXEL}"></p>`,
    'text/plain': 'inline',
  });
  await expect(picturesIn(app)).toHaveCount(3);
  const chooser = app.page.waitForEvent('filechooser');
  await app.button('Insert').click();
  await app.pick('Picture or File…');
  await (await chooser).setFiles({ name: 'b.txt', mimeType: 'text/plain', buffer: Buffer.from('words') });
  await expect(app.note.locator('[data-file=attachment]')).toHaveCount(2);
  expect(readdirSync(join(data, 'attachments'))).toHaveLength(2);

  await app.search('has:attachment has:image ');
  await expect(app.titles).toHaveText(['T']);
  await app.note.getByText('<b>a.txt').click({ button: 'right' });
  // The menu outlasts a change elsewhere in the notebook.
  importNotes(data, ['# Other #elsewhere']);
  await expect(app.page.locator('nav').getByText('elsewhere')).toBeAttached();
  const download = app.page.waitForEvent('download');
  await app.pick('Save As…');
  expect(readFileSync(await (await download).path(), 'utf8')).toBe('words');
});

test('a file that is slow to store lands in its own note', async ({ appWith }) => {
  const app = await appWith('# Beta', '# Alpha');
  const held = Promise.withResolvers();
  await app.page.route('**/api/attachment.add', (route) => held.promise.then(() => route.continue()));
  await app.press('End', 'Enter');
  await app.transfer({ files: [picture] });
  await app.open('Beta');
  held.resolve();
  await app.search('has:image');
  await expect(app.titles).toHaveText(['Alpha']);
});

test('a picture from the web loads only when asked for, and then never again', async ({ app, site }) => {
  await app.newNote('T\n');
  await app.transfer({ 'text/html': `<p>a <img alt="Map" src="${site.url}/map"></p>`, 'text/plain': 'a' });
  const card = app.note.getByRole('button', { name: /^Map: Load from/ });
  await expect(card).toBeVisible();
  expect(site.requests).toEqual([]);
  await card.click();
  await expect(app.page.getByRole('alert')).toContainText('HTTP 404');
  app.errors.length = 0;

  site.respond = (response) =>
    response.writeHead(200, { 'Content-Type': 'image/png' }).end(Buffer.from(PIXEL, 'base64'));
  await app.press('Enter');
  await expectDrawn(picturesIn(app));
  await app.search('has:image');
  await app.page.reload();
  await expectDrawn(picturesIn(app));
  expect(site.requests).toHaveLength(2);
});
