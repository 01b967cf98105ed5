import { readFileSync } from 'node:fs';
import { importNotes } from '../support/cli.js';
import { expect, test } from '../support/e2e.js';

test('search follows the typing, and Enter opens the best result', async ({ appWith }) => {
  const app = await appWith('# Kestrel\n\nhovers', '# Kettle\n\nboils', '# Other');
  await app.press('Mod+Shift+F');
  await app.type('ket');
  await expect(app.list).toHaveAttribute('data-query', 'ket');
  await expect(app.titles).toHaveText(['Kettle']);
  await app.press('Backspace', 's', 'Enter');
  await expect(app.note).toContainText('hovers');
  await expect(app.note).toBeFocused();
  await app.search('qzxv');
  await expect(app.page.getByText('No results', { exact: true })).toBeVisible();
});

test('markup in a note stays text everywhere', async ({ app }) => {
  const hostile = '<img src=x onerror=alert(1)> "a" & <b>b</b>';
  await app.newNote(`${hostile}\n${hostile}`);
  await app.search('onerror');
  await expect(app.titles).toHaveText([hostile]);
  await expect(app.page.locator('img[src="x"], b')).toHaveCount(0);
});

test('pin, delete, undo and restore', async ({ appWith }) => {
  const app = await appWith('# Old', '# New');
  await app.open('Old');
  await app.button('Pin').click();
  await expect(app.titles.first()).toHaveText('Old');
  await app.button('Delete').click();
  await expect(app.titles).toHaveText(['New', 'Welcome to Gloss']);
  await app.button('Undo').click();
  await expect(app.note).toHaveText('Old');

  await app.button('Delete').click();
  await app.sidebar.getByRole('option', { name: 'Trash' }).click();
  await app.open('Old');
  await expect(app.note).toHaveAttribute('contenteditable', 'false');
  await expect(app.button('Format')).toBeHidden();
  await app.button('Restore').click();
  await expect(app.page.getByText('The Trash is empty')).toBeVisible();
  await expect(app.note).toHaveAttribute('contenteditable', 'true');

  await app.button('Undo').click();
  await app.open('Old');
  await app.press('Delete');
  await app.button('Delete Permanently', app.question).click();
  await expect(app.page.getByText('The Trash is empty')).toBeVisible();
  await app.place('All Notes').click();
  await app.open('Welcome to Gloss');
  await app.press('Mod+[');
  await expect(app.note).toHaveText('New');
});

test('a new note that is left blank goes, and a link does not bring back an erased one', async ({
  appWith,
}) => {
  const app = await appWith('# Secret');
  await app.press('Mod+N', 'Mod+N', 'Mod+N');
  await app.type('Holder\n[[Secr\n');
  await expect(app.titles).toHaveText(['Holder', 'Secret', 'Welcome to Gloss']);
  await expect(app.chips).toHaveText(['Secret']);
  await app.open('Secret');
  await app.press('Delete');
  await expect(app.place('Trash')).toContainText('1');
  await app.place('Trash').click({ button: 'right' });
  await app.pick('Empty the Trash…');
  await app.button('Delete Permanently', app.question).click();
  await expect(app.page.getByText('Deleted for good.')).toBeVisible();
  await app.open('Holder');
  await app.chips.click();
  await app.expectError('deleted');
  await expect(app.note).toContainText('Holder');
});

test('a long list draws only what is in view, and the keyboard reaches its end', async ({
  data,
  openWindow,
}) => {
  importNotes(
    data,
    Array.from({ length: 400 }, (_, index) => `# Note ${index}`),
  );
  const app = await openWindow();
  await app.list.focus();
  await app.press('End');
  await expect(app.note).toContainText('Welcome to Gloss');
  await expect(app.rows.last()).toBeInViewport();
  await app.press('ArrowUp');
  await expect(app.note).toHaveText('Note 0');
  expect(await app.rows.count()).toBeLessThan(25);
});

test('a sidebar of many tags draws what is in view, and keys reach the rest', async ({ appWith }) => {
  const app = await appWith(`# Many\n\n${Array.from({ length: 400 }, (_, index) => `#t${index}`).join(' ')}`);
  await expect(app.place('t0')).toBeVisible();
  expect(await app.sidebar.getByRole('option').count()).toBeLessThan(40);
  await app.place('All Notes').focus();
  await app.press('End', 'ArrowUp', 'Enter');
  await expect(app.place('t399')).toHaveAttribute('aria-selected', 'true');
  await expect(app.place('t399')).toBeInViewport();
  await app.press('p');
  await expect(app.place('Pinned')).toBeFocused();
});

test('an open window sees what the command line imports', async ({ app, data }) => {
  importNotes(data, ['# From outside']);
  await expect(app.titles.first()).toHaveText('From outside');
});

test('the list is sorted as chosen, with pinned notes first', async ({ appWith }) => {
  const app = await appWith('# b', '# Zed', '# Ápple');
  await app.open('Zed');
  await app.note.click();
  await app.type('!');
  await expect(app.titles).toHaveText(['Zed!', 'Ápple', 'b', 'Welcome to Gloss']);
  await app.button('List options').click();
  await app.pick('Date Created');
  await expect(app.titles).toHaveText(['Ápple', 'Zed!', 'b', 'Welcome to Gloss']);
  await app.button('Pin').click();
  await app.button('List options').click();
  await app.pick('Title');
  await expect(app.titles).toHaveText(['Zed!', 'Ápple', 'b', 'Welcome to Gloss']);
});

test('several notes are tagged, pinned, exported and deleted together', async ({ appWith }) => {
  const app = await appWith('# A', '# B', '# C', '# D');
  const bar = app.page.getByRole('toolbar', { name: 'Actions for the selected notes' });
  await app.row('B').click({ modifiers: ['Shift'] });
  await app.row(/^C$/).click({ modifiers: ['ControlOrMeta'] });
  await expect(app.list.getByRole('option', { selected: true }).locator('strong')).toHaveText(['D', 'B']);
  await app.button('Tags', bar).click();
  await app.pick('New Tag…');
  await app.type('pair\n');
  await expect(app.place('pair')).toContainText('2');
  await expect(app.page.getByRole('main').getByText('2 notes')).toBeVisible();
  await expect(app.note).toBeHidden();
  await app.button('Pin', bar).click();
  await expect(app.titles).toHaveText(['D', 'B', 'C', 'A', 'Welcome to Gloss']);

  const download = app.page.waitForEvent('download');
  await app.button('Export as Markdown…', bar).click();
  const zip = readFileSync(await (await download).path(), 'latin1');
  expect(new Set(zip.match(/[A-D]\.md/g))).toEqual(new Set(['B.md', 'D.md']));

  await app.button('Delete', bar).click();
  await expect(app.titles).toHaveText(['C', 'A', 'Welcome to Gloss']);
  await expect(app.note).toHaveText('C');
  await app.press('Mod+Z');
  await expect(app.rows).toHaveCount(5);
  await expect(app.chips).toHaveText(['pair']);
});

test('rows are dragged onto places, a new note takes its list’s tag, and panes are resized', async ({
  appWith,
}) => {
  const app = await appWith('# A', '# B', '# C\n\n#trip');
  const drag = (title, place) => app.row(new RegExp(`^${title}$`)).dragTo(app.place(place));
  await drag('A', 'trip');
  await expect(app.titles.first()).toHaveText('A');
  await drag('B', 'Trash');
  await expect(app.place('Trash')).toContainText('1');
  await app.place('trip').click();
  await expect(app.titles).toHaveText(['A', 'C']);
  await app.press('F2');
  await expect(app.page.getByRole('dialog', { name: 'Rename Tag' })).toBeVisible();
  await app.press('Escape', 'Mod+N');
  await app.type('D');
  await expect(app.titles).toHaveText(['D', 'A', 'C']);

  const width = async () => (await app.page.getByRole('region', { name: 'Note list' }).boundingBox()).width;
  const { x } = await app.page.getByRole('main').boundingBox();
  await app.page.mouse.move(x, 400);
  await app.page.mouse.down();
  await app.page.mouse.move(x + 64, 400);
  await app.page.mouse.up();
  await app.list.focus();
  await app.command('Narrow This Pane');
  await app.page.reload();
  await expect.poll(width).toBe(19 * 16 + 32);
});

test('by keyboard, Select All reaches notes that never loaded, and the Trash is emptied', async ({
  data,
  openWindow,
}) => {
  importNotes(
    data,
    Array.from({ length: 120 }, (_, index) => `# Owl ${index}`),
  );
  const app = await openWindow();
  await app.press('Shift+F6', 'Shift+ArrowDown', 'ArrowDown', 'ArrowDown', 'Space');
  await expect(app.page.getByText('3 selected')).toBeVisible();
  await app.search('owl');
  await app.press('ArrowDown', 'Mod+A');
  await expect(app.page.getByText('120 selected')).toBeVisible();
  await app.press('Delete');
  await expect(app.place('Trash')).toContainText('120');
  await app.press('Shift+F6', 'ArrowDown', 'ArrowDown', 'Enter');
  await expect(app.list.getByRole('option').first()).toContainText('Owl');
  await app.command('Empty the Trash');
  await app.press('Tab', 'Enter');
  await expect(app.page.getByText('The Trash is empty')).toBeVisible();
});

test('the keys of an empty list do nothing', async ({ app }) => {
  await app.search('qqqq');
  await expect(app.page.getByText('No results')).toBeVisible();
  await app.list.focus();
  await app.press('Mod+A', 'Shift+ArrowDown', 'Shift+Home', 'End', 'Space', 'Enter', 'Delete');
  await app.search('welcome');
  await expect(app.rows).toHaveCount(1);
  await expect(app.button('Done')).toBeHidden();
});

test('nested tags count their notes, collapse, and are renamed, merged and removed everywhere', async ({
  appWith,
}) => {
  const app = await appWith('# A\n\n#work/plans #work/calls', '# B\n\n#job', '# C\n\nsee #work/plans');
  const tags = app.sidebar.getByRole('group', { name: 'Tags' }).getByRole('option');
  await expect(tags).toHaveText(['job1', 'welcome1', 'work2', 'calls1', 'plans2']);
  await app.place('work').click();
  await expect(app.titles).toHaveText(['C', 'A']);
  await app.press('ArrowLeft');
  await expect(tags).toHaveCount(3);
  await app.place('work').locator('.twisty').click();

  await app.place('work').click({ button: 'right' });
  await app.pick('Rename…');
  await app.type('office\n');
  await expect(app.chips).toHaveText(['office/plans']);
  await expect(app.titles).toHaveText(['C', 'A']);
  await app.place('job').click({ button: 'right' });
  await app.pick('Merge Into…');
  await app.type('cal\n');
  await app.button('Merge').click();
  await expect(tags).toHaveText(['office3', 'calls2', 'plans2', 'welcome1']);
  await app.place('plans').click({ button: 'right' });
  await app.pick('Remove from All Notes…');
  await app.button('Remove').click();
  await expect(app.chips).toHaveCount(0);
  await expect(app.note).toContainText('see office/plans');
});

test('backlinks survive a rename, whether it is typed or asked for', async ({ appWith }) => {
  const app = await appWith('# Index\n\n[[Heron]]', '# Heron');
  const backlinks = app.page.getByRole('list', { name: 'Backlinks' }).getByRole('button');
  await app.press('Mod+Shift+T', 'End');
  await expect(backlinks).toHaveText(['Index']);
  await app.press('F2');
  await app.type('Egret\n');
  await expect(app.row('Index')).toContainText('Egret');
  await app.press('End');
  await app.type('s');
  await expect(app.titles.first()).toHaveText('Egrets');
  await backlinks.click();
  await app.chips.click();
  await expect(app.note).toHaveText('Egrets');
});

test('quick open finds a note by its title, and back and forward retrace the way', async ({ appWith }) => {
  const app = await appWith('# Blue heron', '# Kestrel', '# Start');
  for (const [typed, title] of [
    ['her', 'Blue heron'],
    ['kes', 'Kestrel'],
    ['Brand new', 'Brand new'],
  ]) {
    await app.press('Mod+O');
    await app.type(`${typed}\n`);
    await expect(app.note).toHaveText(title);
  }
  await app.press('Mod+[', 'Mod+[');
  await expect(app.note).toHaveText('Blue heron');
  await app.button('Go Forward').click();
  await expect(app.note).toHaveText('Kestrel');
  await app.open('Start');
  await expect(app.button('Go Forward')).toBeDisabled();
});

test('history shows what changed, and a restore can itself be undone', async ({ appWith }) => {
  const app = await appWith('# Plan\n\nbuy red apples today');
  await app.select('red');
  await app.type('green');
  await app.press('Mod+Shift+Y');
  const dialog = app.page.getByRole('dialog', { name: 'History' });
  await expect(dialog.locator('del')).toHaveText('red');
  await expect(dialog.locator('ins')).toHaveText('green');
  await dialog.getByRole('tab', { name: 'This Version' }).click();
  await expect(dialog.locator('.note')).toHaveText('Planbuy red apples today');
  await app.button('Restore This Version').click();
  await expect(app.note).toContainText('red apples');
  await app.press('Mod+Shift+Y');
  await expect(dialog.locator('del')).toHaveText('green');
  await app.press('Escape', 'Mod+Z');
  await expect(app.note).toContainText('green apples');
});

test('Delete takes the highlighted note, even while that is still loading', async ({ appWith }) => {
  const app = await appWith('# Slow', '# Open');
  await expect(app.titles).toHaveCount(3);
  await app.page.route('**/api/note.read', () => {});
  await app.list.press('ArrowDown');
  await expect(app.row('Slow')).toHaveAttribute('aria-selected', 'true');
  await app.press('Delete');
  await expect(app.titles).toHaveText(['Open', 'Welcome to Gloss']);
});
