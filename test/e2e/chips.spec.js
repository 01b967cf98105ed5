import { importNotes } from '../support/cli.js';
import { expect, test } from '../support/e2e.js';

test('a chip is one unit to delete, undo, select and copy', async ({ app }) => {
  await app.newNote('Tasks\ncall ops now');
  const line = app.note.locator('p');
  await app.choose('Make Chip', 'ops');
  await app.press('Mod+Z');
  await expect(app.chips).toHaveCount(0);
  await expect(line).toHaveText('call ops now');
  await app.press('Mod+Shift+Z', 'Backspace');
  await expect.poll(() => line.textContent()).toBe('call  now');

  await app.press('Mod+Z', 'Shift+ArrowLeft', 'Mod+C', 'End', 'Mod+V');
  await expect(app.chips).toHaveText(['ops', 'ops']);
  expect(await app.page.evaluate(() => navigator.clipboard.readText())).toBe('ops');
});

test('tapping a chip lists the notes that have it, and the sidebar counts them', async ({ appWith }) => {
  const app = await appWith('# One\n\n#Trip', '# Plain\n\ntrip', '# Two\n\na trip');
  await app.choose('Make Chip', 'trip');
  await app.chips.click();
  await expect(app.tokens).toHaveText(['trip']);
  await expect(app.titles).toHaveText(['Two', 'One']);
  await expect(app.sidebar.getByRole('option', { name: /trip/i })).toContainText('2');
  await app.type('!');
  await lastLine(app).toBe('a [trip]!');
});

/** The note's last line, with each chip in brackets. */
const lastLine = (app) =>
  expect.poll(() =>
    app.note
      .locator('p')
      .last()
      .evaluate((line) =>
        Array.from(line.childNodes, (node) =>
          node.dataset?.chip ? `[${node.textContent}]` : node.textContent,
        ).join(''),
      ),
  );

test('typing # completes a tag, and leaves alone what is not one', async ({ appWith }) => {
  const app = await appWith('# Old\n\n#travel #tram');
  await app.newNote('New\ngo #tra');
  await expect(app.suggestions).toHaveText([/tram/, /travel/, /tra New tag/]);
  await app.press('ArrowDown');
  await expect(app.note).toHaveAttribute(
    'aria-activedescendant',
    await app.suggestions.nth(1).getAttribute('id'),
  );
  await app.press('Enter');
  await app.type(' #fresh, C#x #12 #tr');
  await app.press('Escape');
  await expect(app.suggestions).toHaveCount(0);
  await app.type('a `#code`');
  await lastLine(app).toBe('go [travel] [fresh], C#x #12 #tra #code');
});

test('typing [[ links to a note, which survives a rename, or makes one', async ({ appWith }) => {
  const app = await appWith('# Blue heron\n\nwades');
  await app.newNote('Index\n[[her\n [[Egret\n');
  await lastLine(app).toBe('[Blue heron] [Egret]');
  await expect(app.titles).toContainText(['Egret']);
  await app.type(' [[blue HERON]] [[Nowhere]]');
  await expect(app.chips.nth(2)).toHaveAttribute(
    'data-target',
    await app.chips.first().getAttribute('data-target'),
  );

  await app.row('Blue heron').click({ button: 'right' });
  await app.pick('Rename…');
  await app.type('Grey heron\n');
  await app.chips.last().click();
  await expect(app.page.getByText('No note is called “Nowhere”.')).toBeVisible();
  await app.chips.first().click();
  await expect(app.note).toHaveText('Grey heronwades');
});

test('links typed ahead of slow suggestions all become chips', async ({ appWith }) => {
  const app = await appWith('# Blue heron');
  let answer;
  const typingIsOver = new Promise((resolve) => (answer = resolve));
  await app.page.route('**/api/notes.titled', (route) => typingIsOver.then(() => route.continue()));
  await app.newNote('Index\n[[her\n [[Egret\n [[blue heron]] end');
  answer();
  await lastLine(app).toBe('[Blue heron] [Egret] [blue heron] end');
  await expect(app.chips.last()).toHaveAttribute('data-target', /./);
});

test('typing @ makes a date chip, whose tap shows the day', async ({ context, openWindow }) => {
  await context.clock.setFixedTime('2031-03-05T12:00');
  const app = await openWindow();
  await app.newNote('Plan\n@tom\n');
  await app.type(' and @in 3 weeks');
  await app.suggestions.filter({ hasText: 'Mar 26, 2031' }).click();
  await app.type(' ask @sam\n');
  await app.press('Backspace');
  await lastLine(app).toBe('[Mar 6, 2031] and [Mar 26, 2031] ask @sam');
  await app.chips.first().click();
  await expect(app.menu).toContainText('Thursday, March 6, 2031');
  await expect(app.item('Add to Calendar')).toBeVisible();
});

test('a chip can be dragged, and turned back into text', async ({ appWith }) => {
  const app = await appWith('# Move\n\n#ops one two three');
  const { start } = await app.locate('three');
  const box = await app.chips.boundingBox();
  await app.page.mouse.move(box.x + 10, box.y + 10);
  await app.page.mouse.down();
  await app.page.mouse.move(start.x, start.y, { steps: 5 });
  await app.page.mouse.up();
  await lastLine(app).toMatch(/one two \[ops\]three/);
  await app.chips.click({ button: 'right' });
  await app.pick('Turn into Text');
  await lastLine(app).toMatch(/one two opsthree/);
  await expect(app.note).toBeFocused();
});

test('an input method writes between chips, and at both ends of their line', async ({ appWith }) => {
  const app = await appWith('# Trip\n\n#[trip]#[May]');
  await app.press('Mod+End');
  await app.compose('あと', '後');
  await lastLine(app).toBe('[trip][May]後');
  await app.press('Home');
  await app.compose('まえ', '前');
  await lastLine(app).toBe('前[trip][May]後');
  await app.press('ArrowRight', 'ArrowRight');
  await app.compose('とうきょう', '東京');
  await lastLine(app).toBe('前[trip]東京[May]後');
});

test('a chip that is selected just after a composition stays selected', async ({ appWith }) => {
  const app = await appWith('# Trip\n\n#[trip]#[May]');
  await app.press('Mod+End', 'Home');
  await app.page.clock.install({ time: 0 });
  await app.page.clock.pauseAt(60_000);
  await app.compose('まえ', '前');
  await app.press('ArrowRight');
  await app.page.clock.runFor(100);
  await expect(app.chips.first()).toHaveClass(/ProseMirror-selectednode/);
});

test('Enter that ends a composition only commits it', async ({ app }) => {
  await app.newNote('Title\n바');
  // A Korean input method commits its syllable, and then lets the Enter through.
  await app.compose('다', '다');
  await app.press('Enter');
  await expect(app.note.locator('p')).toHaveText(['바다', '']);

  await app.type('#');
  await app.compose('かいぎ', '会議');
  await lastLine(app).toBe('#会議');
  await expect(app.bar).toBeHidden();
  await app.press('Enter');
  await lastLine(app).toBe('[会議]');
});

test('a chip within Chinese text copies as it was, and survives export and import', async ({ app, data }) => {
  await app.newNote('行程\n明天去北京开会');
  await app.choose('Make Chip', '北京');
  await app.press('End', 'Shift+Home', 'Mod+C');
  await app.expectClipboard().toBe('明天去北京开会');
  await app.button('More', app.page.getByRole('main')).click();
  await app.pick('Share', 'Copy as Markdown');
  await app.expectClipboard().toContain('#[北京]');
  await app.press('Mod+Z');
  await lastLine(app).toBe('明天去北京开会');

  importNotes(data, [
    (await app.page.evaluate(() => navigator.clipboard.readText())).replace('行程', '副本'),
  ]);
  await app.open('副本');
  await lastLine(app).toBe('明天去[北京]开会');
});
