import { readFileSync } from 'node:fs';
import { expect, test } from '../support/e2e.js';

test('each detector leads the bar with its action, which opens the right address', async ({
  appWith,
  openedUrls,
}) => {
  const cases = [
    ['ana@example.org', 'Write Email', 'mailto:ana@example.org'],
    ['(415) 555-2671', 'Call', 'tel:+14155552671'],
    ['doi:10.1000/xyz#1.', 'Open DOI', 'https://doi.org/10.1000/xyz%231'],
    ['ISBN 978-0-306-40615-7', 'Find Book', 'https://openlibrary.org/isbn/9780306406157'],
    ['请看https://example.org/a。谢谢', 'Open URL', 'https://example.org/a'],
  ];
  const app = await appWith(['# Kinds', ...cases.map(([text]) => text)].join('\n\n'));
  for (const [text, action, url] of cases) {
    await app.select(text);
    await expect.poll(async () => (await app.barActions())[0]).toBe(action);
    await app.button(action, app.bar).click();
    await expect.poll(() => openedUrls.at(-1)).toBe(url);
  }
  await app.choose('Copy Link', 'example.org/a');
  await app.expectClipboard().toBe('https://example.org/a');
});

test('sums, units, code and titles act on the note', async ({ appWith }) => {
  const app = await appWith(
    '# Blue Heron',
    '# Mix\n\n18 × 12\n\n5 km in miles\n\nrun fetchAll(1) now\n\nthe blue heron flew',
  );
  await app.choose('216', '18 × 12');
  await app.expectClipboard().toBe('216');
  await app.choose('Insert', '5 km in miles');
  await app.choose('Format as Code', 'fetchAll(1)');
  await expect(app.note).toContainText('5 km in miles = 3.107 miles');
  await expect(app.note.locator('code')).toHaveText('fetchAll(1)');
  await app.choose('Link', 'blue heron');
  await expect(app.chips).toHaveAttribute('data-chip', 'note');
  await app.press('Mod+Z');
  await app.choose('Open Note', 'blue heron');
  await expect(app.note).toHaveText('Blue Heron');
});

test('a date goes to the calendar with its sentence, or becomes a chip', async ({ appWith }) => {
  const app = await appWith('# Plan\n\nHello. Lunch, Ana; Bo on 4 March 2031 at 1pm. Bye.');
  const download = app.page.waitForEvent('download');
  await app.choose('Add to Calendar', '4 March 2031 at 1pm');
  const file = readFileSync(await (await download).path(), 'utf8');
  const start = new Date('2031-03-04T13:00').toISOString().replace(/[-:]|\.000/g, '');
  expect(file).toContain(`\r\nDTSTART:${start}\r\n`);
  expect(file).toContain('\r\nSUMMARY:Lunch\\, Ana\\; Bo\r\n');
  await app.choose('Date Chip', '4 March 2031 at 1pm');
  await expect(app.chips).toHaveAttribute('data-target', '2031-03-04T13:00');
});

test('Search Web, Translate, Share and New Note from Selection', async ({ appWith, openedUrls }) => {
  const app = await appWith('# Words\n\nfish & **chips** #1?');
  const text = 'fish & chips #1?';
  await app.choose('Search Web', text);
  await app.chooseMore(['Search Web With', 'Kagi'], text);
  await app.choose('Translate', text);
  await app.chooseMore(['Share', 'Email'], text);
  const escaped = 'fish%20%26%20chips%20%231%3F';
  await expect
    .poll(() => openedUrls)
    .toEqual([
      `https://duckduckgo.com/?q=${escaped}`,
      `https://kagi.com/search?q=${escaped}`,
      `https://translate.google.com/?sl=auto&tl=en&text=${escaped}&op=translate`,
      `mailto:?subject=${escaped}&body=${escaped}`,
    ]);
  const copies = {
    Markdown: 'fish & **chips**',
    HTML: '<p dir="auto">fish &amp; <strong>chips</strong></p>',
    Text: 'fish & chips',
  };
  for (const [format, copied] of Object.entries(copies)) {
    await app.chooseMore(['Share', `Copy as ${format}`], 'fish & chips');
    await app.expectClipboard().toBe(copied);
  }
  await app.chooseMore('New Note from Selection', 'fish & chips');
  await expect(app.titles).toHaveText(['fish & chips', 'Words', 'Welcome to Gloss']);
  await expect(app.note.locator('h1 strong')).toHaveText('chips');
});

test('text that looks personal is shown with its destination before it goes out', async ({
  appWith,
  openedUrls,
}) => {
  const app = await appWith('# Bank\n\npay with 4111 1111 1111 1111');
  await app.choose('Search Web', 'with 4111 1111 1111 1111');
  await expect(app.question).toContainText(/duckduckgo\.com.*card number.*with 4111 1111 1111 1111/);
  await app.button('Cancel').click();
  await app.chooseMore('Translate', 'with 4111 1111 1111 1111');
  await expect(app.question).toContainText('translate.google.com');
  expect(openedUrls).toEqual([]);
  await app.button('Send').click();
  await expect.poll(() => openedUrls).toEqual([expect.stringContaining('4111')]);
});

test('a long selection is visibly cut for look-ups, an address is not, and blank text offers none', async ({
  appWith,
  openedUrls,
}) => {
  const url = `https://example.org/${'a'.repeat(400)}`;
  const app = await appWith(`# ${'👩‍👩‍👧'.repeat(260)}`, `# ${url}`);
  await app.press('Mod+A');
  await app.button('Open URL').click();
  await expect.poll(() => openedUrls).toEqual([url]);

  await app.open('👩‍👩‍👧');
  await app.note.click();
  await app.press('Mod+A');
  await expect(app.bar).toContainText('First 250');
  await app.button('Search', app.bar).click();
  await expect(app.results.getByRole('textbox')).toHaveValue('👩‍👩‍👧'.repeat(250));
  await expect(app.results).toContainText('Look-ups use the first 250 characters');

  await app.newNote('a   ');
  await app.press('Shift+ArrowLeft', 'Shift+ArrowLeft');
  await expect.poll(() => app.barActions()).toEqual(['Cut', 'Copy', 'Paste', 'Formatting', 'More']);
});

test('the bar formats without closing, and works in the search field', async ({ app }) => {
  await app.newNote('Title\nblue heron');
  await app.choose('Formatting', 'heron');
  await app.button('Bold', app.bar).click();
  await app.button('Quote', app.bar).click();
  await expect(app.note.locator('blockquote strong')).toHaveText('heron');
  await expect(app.button('Bold', app.bar)).toHaveAttribute('aria-pressed', 'true');

  await app.search('geese');
  await app.choose('Define', 'geese', app.searchField);
  await expect(app.definition).toContainText('goose');
});

test.describe('by touch', () => {
  test.use({ hasTouch: true });

  test('the selection lasts through More, and the action gets all of it', async ({ appWith }) => {
    const app = await appWith('# Walk\n\nthe blue heron flew');
    await app.longPress((await app.locate('blue')).middle);
    await expect(app.bar).toBeVisible();
    await app.page.evaluate(() => getSelection().extend(getSelection().focusNode, 'the blue heron'.length));
    await app.button('More', app.bar).tap();
    await expect(app.page.locator('.held-selection')).toHaveText('blue heron');
    await app.item('Share').tap();
    await app.item('Copy as Text').tap();
    await app.expectClipboard().toBe('blue heron');
    expect(await app.selectedText()).toBe('blue heron');
  });
});

test('each formatting button applies its style, shows it, and takes it off again', async ({ appWith }) => {
  const app = await appWith('# Birds\n\nblue heron');
  const elements = {
    Italic: 'em',
    Strikethrough: ':is(s, del)',
    Highlight: 'mark',
    Code: 'code',
    Title: 'h1',
    Heading: 'h2',
    Subheading: 'h3',
    'Bulleted List': 'ul',
    'Numbered List': 'ol',
    'Code Block': 'pre',
  };
  await app.choose('Formatting', 'heron');
  for (const [name, element] of Object.entries(elements)) {
    const [button, styled] = [app.button(name, app.bar), app.note.locator(element, { hasText: 'heron' })];
    await button.click();
    await expect(styled).toHaveCount(1);
    await expect(button).toHaveAttribute('aria-pressed', 'true');
    await button.click();
    await expect(styled).toHaveCount(0);
  }
});
