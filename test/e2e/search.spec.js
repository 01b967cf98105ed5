import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { importNotes, serve } from '../support/cli.js';
import { expect, test } from '../support/e2e.js';

const notes = [
  '# Packing\n\ngreen tea and socks #travel',
  '# Timetable\n\nthe tea is green https://example.org #travel #work',
  '# Budget\n\n- [ ] buy tea #work',
];

async function typeSearch(app, text) {
  await app.press('Mod+Shift+F');
  await app.type(text);
}

const expectQuery = (app, query) => expect(app.list).toHaveAttribute('data-query', query);
const refinement = (app, name) =>
  app.button(name, app.page.getByRole('toolbar', { name: 'Narrow the search' }));

async function drag(app, from, to) {
  const box = await from.boundingBox();
  await app.page.mouse.move(box.x + 10, box.y + 10);
  await app.page.mouse.down();
  await app.page.mouse.move(to.x, to.y, { steps: 6 });
  await app.page.mouse.up();
}

test('typed syntax becomes tokens, which always stand before the text', async ({ appWith }) => {
  const app = await appWith(...notes);
  await typeSearch(app, 'tea tag:travel -has:link gre');
  await expect(app.tokens).toHaveText(['travel', 'No link']);
  await expectQuery(app, 'tag:travel -has:link tea gre');
  await expect(app.titles).toHaveText(['Packing']);

  await app.press('Mod+Home');
  await app.type('my ');
  await expectQuery(app, 'tag:travel -has:link my tea gre');
  await app.press('Mod+Home');
  await app.compose('とう', '東');
  await expectQuery(app, 'tag:travel -has:link 東my tea gre');
});

test('OR joins tokens, and takes back one that had left its side', async ({ appWith }) => {
  const app = await appWith(...notes);
  await typeSearch(app, 'has:task OR has:link ');
  await expect(app.tokens).toHaveText(['Has an open task', 'orHas a link']);
  await expect(app.titles).toHaveText(['Budget', 'Timetable']);
  await typeSearch(app, 'green "tea is" OR socks');
  await expectQuery(app, 'green "tea is" OR socks');
  await expect(app.rows).toHaveCount(2);
});

test('a token is one unit to delete, undo, select with text, copy and paste', async ({ appWith }) => {
  const app = await appWith(...notes);
  await typeSearch(app, '#work is:pinned ');
  await app.press('Backspace');
  await expectQuery(app, '#work ');
  await app.type('tea');
  await app.press('Shift+Home', 'Mod+X');
  await expectQuery(app, '');
  await app.expectClipboard().toBe('#work tea');
  await app.press('Mod+V');
  await expect(app.tokens).toHaveText(['work']);
  await expectQuery(app, '#work tea');

  // As slowly as a hand, since the browser changes the selection meanwhile.
  await app.tokens.click({ delay: 100 });
  await app.press('Delete');
  await expectQuery(app, 'tea');
  await app.press('Mod+Z', 'Mod+A', 'Mod+C');
  await app.press('End');
  await app.newNote('Pasted\n');
  await app.press('Mod+V');
  await expect(app.chips).toHaveText(['work']);

  await app.page.evaluate(() => navigator.clipboard.writeText('one\ntwo edited:today'));
  await app.press('Mod+Shift+F', 'Mod+V');
  await expectQuery(app, 'edited:today one two ');
});

test('a chip is dragged from a note to the field, and a token to a note', async ({ appWith }) => {
  const app = await appWith('# Move\n\n#ops one two');
  await typeSearch(app, '#new one');
  await drag(app, app.chips, (await app.locate('one', app.searchField)).end);
  await expectQuery(app, '#new #ops one');
  await drag(app, app.tokens.first(), (await app.locate('two')).start);
  await expect(app.chips).toHaveText(['ops', 'new']);
  await expect(app.titles).toHaveText(['Move']);

  const first = await app.tokens.first().boundingBox();
  await drag(app, app.tokens.last(), { x: first.x + 2, y: first.y + 10 });
  await expectQuery(app, '#ops #new one');
});

test('Make Chip turns selected text into a token, whose menu changes it', async ({ appWith }) => {
  const app = await appWith(...notes);
  await typeSearch(app, 'green tea and');
  await app.choose('Make Chip', 'green tea', app.searchField);
  await expectQuery(app, '"green tea" and');
  await app.tokens.click({ button: 'right' });
  await app.pick('Exclude');
  await expectQuery(app, '-"green tea" and');
  await app.press('-', 'Enter');
  await app.pick('Title');
  await expectQuery(app, 'title:"green tea" and');
  await app.tokens.click();
  await app.pick('Turn into Text');
  await expect(app.searchField).toHaveText('title:"green tea" and');
});

test('an empty field suggests, syntax is completed, and words are offered as tokens', async ({ appWith }) => {
  const app = await appWith(...notes);
  await app.searchField.click();
  await app.suggestions.filter({ hasText: 'Has an open task' }).click();
  await expect(app.titles).toContainText(['Budget']);
  await app.type('#wo');
  await app.press('Enter');
  await expectQuery(app, 'has:task #work ');

  await typeSearch(app, 'trav');
  await refinement(app, 'travel').click();
  await app.type('time');
  await refinement(app, 'Title: time').click();
  await expect(app.titles).toHaveText(['Timetable']);

  await app.press('Enter');
  await expect(app.note).toBeFocused();
  await app.press('Mod+Shift+F', 'Backspace', 'ArrowDown');
  await expect(app.suggestions.first()).toHaveText('#travel Title: time Recent');
  await app.press('Enter');
  await expect(app.tokens).toHaveCount(2);
});

test('a saved search stays in the sidebar, and can be renamed and removed', async ({ appWith }) => {
  const app = await appWith(...notes);
  await typeSearch(app, '#work tea');
  await app.button('Save Search').click();
  await app.type('Tea <b>breaks\n');
  await expect(app.place('Tea <b>breaks')).toHaveAttribute('aria-selected', 'true');
  await app.place('All Notes').click();
  await expectQuery(app, '');

  await app.page.reload();
  await app.place('Tea <b>breaks').click();
  await expect(app.tokens).toHaveText(['work']);
  await expect(app.rows).toHaveCount(2);
  await app.place('Tea <b>breaks').click({ button: 'right' });
  await app.pick('Rename…');
  await app.type('Tea\n');
  await app.place('Tea').click({ button: 'right' });
  await app.pick('Remove');
  await expect(app.place('Tea')).toBeHidden();
  await app.button('Undo').click();
  await expect(app.place('Tea')).toBeVisible();
});

test('a near spelling is named, can be refused, and opens at its match', async ({ appWith }) => {
  const app = await appWith(`# Long\n\n${'Filler.\n\n'.repeat(80)}The restaurant.`, '# Other');
  await app.search('restarant');
  await expect(app.page.getByText('Showing results for restaurant')).toBeVisible();
  await app.open('Long');
  await expect(app.note.locator('.match')).toBeInViewport();
  await app.button('Search instead for restarant').click();
  await expect(app.page.getByText('No results', { exact: true })).toBeVisible();
});

test('a newer query does not wait for a stale one', async ({ appWith }) => {
  const app = await appWith(...notes);
  await app.page.route(
    '**/api/notes.search',
    (route) => route.request().postDataJSON().query.length > 2 && route.continue(),
  );
  await typeSearch(app, 'socks');
  await expectQuery(app, 'socks');
  await expect(app.titles).toHaveText(['Packing']);
});

test.describe('with a damaged index', () => {
  test.use({
    host: async ({ data }, use) => {
      importNotes(
        data,
        Array.from({ length: 1_500 }, (_, index) => `# Bittern ${index}\n\n${'wades slowly '.repeat(100)}`),
      );
      writeFileSync(join(data, 'search-index.sqlite'), 'Not a database. '.repeat(100));
      const host = await serve(data);
      await use(host);
      await host.stop();
    },
  });

  test('the rebuild shows its progress, and the results then page on to the last', async ({ app }) => {
    await app.page.evaluate(() => {
      const record = () => (window.progress ??= document.querySelector('[role=progressbar]')?.textContent);
      new MutationObserver(record).observe(document.body, { childList: true, subtree: true });
    });
    await app.command('Rebuild Search');
    await app.search('bittern');
    await expect(app.page.getByText('1,500 results')).toBeVisible();
    await expect(app.page.getByRole('progressbar')).toBeHidden();
    expect(await app.page.evaluate(() => window.progress)).toMatch(/Indexing notes: [\d,]+ of 1,501/);
    await app.press('ArrowDown', 'End');
    await expect(app.rows.last()).toHaveAttribute('aria-posinset', '1500');
  });
});
