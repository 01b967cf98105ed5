import { dictdFiles } from '../support/dictionaries.js';
import { expect, test } from '../support/e2e.js';

test('Define follows synonyms with Back, and suggests near spellings', async ({ app }) => {
  await app.newNote('Words\ncouch and serendipty');
  const title = app.definition.getByRole('heading', { level: 2 });
  await app.choose('Define', 'couch');
  await app.button('sofa', app.definition).click();
  await expect(title).toHaveText('sofa');
  await app.choose('Define', 'upholstered', app.definition);
  await expect(title).toHaveText('upholstered');
  await app.button('Back').click();
  await app.button('Back').click();
  await expect(title).toHaveText('couch');
  await app.press('Escape');
  await app.choose('Define', 'serendipty');
  await app.button('serendipity', app.definition).click();
  await expect(app.definition).toContainText('good luck');
});

test('an added dictionary defines and translates offline', async ({ appWith, openedUrls }) => {
  const app = await appWith('# Deutsch\n\nder Reiher');
  const settings = await app.openSettings('Look-ups');
  const files = Object.entries(
    dictdFiles('Birds, German to English', [['reiher', 'Reiher /ˈraɪɐ/ <masc>\nheron <n>\n']]),
  ).map(([name, buffer]) => ({ name, buffer, mimeType: 'application/octet-stream' }));
  await settings.locator('input[type=file]').first().setInputFiles(files[0]);
  await expect(settings.getByRole('alert')).toContainText('words.index needs words.dict.dz too');
  app.errors.length = 0;
  await settings.locator('input[type=file]').first().setInputFiles(files);
  await expect(settings).toContainText('Birds, German to English1 entry');
  await app.setChoice('Translation site', 'DeepL');
  await app.setChoice('Translate into', 'French');
  await app.button('Close').click();

  await app.chooseMore('Translate', 'Reiher');
  const translation = app.page.getByRole('dialog', { name: 'Translation' });
  await expect(translation).toContainText('heron');
  expect(openedUrls).toEqual([]);
  await app.button('Open in DeepL').click();
  await expect.poll(() => openedUrls).toEqual(['https://www.deepl.com/translator#auto/fr/Reiher']);

  await app.press('Escape');
  await app.openSettings('Look-ups');
  await app.button('Remove Birds, German to English').click();
  await expect(settings).not.toContainText('German to English');
});

test('results can be refined, shared and selected, and a stale reply is dropped', async ({ appWith }) => {
  const app = await appWith('# Pond\n\nheron and newt', '# Cliff\n\nheron and puffin', '# Start\n\nheron');
  const held = [];
  await app.page.route('**/api/notes.search', (route) =>
    route.request().postDataJSON().query === 'heron' ? void held.push(route) : route.continue(),
  );
  await app.choose('Search', 'heron');
  await expect(app.results.getByRole('progressbar')).toBeVisible();
  await app.results.getByRole('textbox').fill('heron puf');
  await expect(app.results.locator('mark')).toHaveText(['heron', 'puffin']);
  const stale = app.page.waitForEvent('requestfinished');
  await held[0].continue();
  await stale;

  await app.button('Share', app.results).click();
  await app.pick('Copy as Text');
  await app.expectClipboard().toBe('Cliff\nheron and puffin');
  await app.rightClick('Cliff', app.results);
  await app.pick('Pin');
  await expect(app.titles.first()).toHaveText('Cliff');
  await expect(app.results.getByRole('listitem')).toHaveCount(1);
  await app.choose('Define', 'puffin', app.results);
  await expect(app.definition).toContainText('seabirds');
});

test('the panel is a sheet in a narrow window', async ({ app }) => {
  await app.choose('Define', 'serendipity');
  expect((await app.definition.boundingBox()).width).toBeLessThan(500);
  await app.page.setViewportSize({ width: 600, height: 800 });
  await expect
    .poll(async () => {
      const { x, y, width, height } = await app.definition.boundingBox();
      return [x, width, Math.round(y + height)];
    })
    .toEqual([0, 600, 800]);
});

test('the Web tab sends nothing until it is chosen, and asks about personal text', async ({
  appWith,
  host,
  site,
  openedUrls,
}) => {
  await host.call('settings.update', { wikipediaAddress: site.url });
  const excerpt = 'A <span class="searchmatch">heron</span> &amp; <img src=x>more';
  site.answerWith({ pages: [{ key: 'Grey_heron', title: 'Grey heron', excerpt, description: null }] });
  const app = await appWith('# Walk\n\nheron');
  await app.choose('Search', 'heron');
  await app.results.getByRole('tab', { name: 'Web' }).click();
  await expect(app.results).toContainText('Web results are off');
  expect(site.requests).toEqual([]);

  await app.button('Use Wikipedia').click();
  const result = app.results.getByRole('button', { name: /Grey heron/ });
  await expect(result).toHaveText(`Grey heronA heron & more${site.url}/wiki/Grey_heron`);
  await result.click();
  await expect.poll(() => openedUrls).toEqual([`${site.url}/wiki/Grey_heron`]);

  site.answerWith('', 429, { 'Retry-After': '30' });
  await app.results.getByRole('textbox').fill('ana@example.org');
  await app.press('Enter');
  await expect(app.question).toContainText(new URL(site.url).host);
  expect(site.requests).toHaveLength(1);
  await app.button('Send').click();
  await expect(app.results.getByRole('alert')).toContainText('too many requests. Try again in 30 seconds.');
  site.answerWith({ pages: [] });
  await app.button('Try Again').click();
  await expect(app.results).toContainText('No results on the web');
  expect(host.stderr()).toBe('');
  expect(app.errors.splice(0)).toEqual([expect.stringContaining('500')]);
});
