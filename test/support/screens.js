import { expect } from '@playwright/test';
import { PIXEL } from './files.js';

export const sampleNotes = [
  '# Ponds\n\nThe heron again, and [[Field notes]]. #walks/spring',
  `# Field notes\n\nA heron stood by [the map](https://example.org/map), on #walks with ==geese== and \`code\`.\n\n## Kit\n\n- [x] boots\n- [ ] flask\n\n> Quietly.\n\n| Bird | Seen |\n| --- | --- |\n| Wren | 3 |\n\n\`\`\`js\nconst seen = 'wren' + 3; // today\n\`\`\``,
];

/** Goes through every screen, menu and sheet of a window that is on `sampleNotes`, and calls `visit` with the name of each. */
export async function tourScreens(app, visit) {
  const { page } = app;
  const isNarrow = await page.evaluate(() => document.body.dataset.panes === '1');
  const stop = async (name, shown, closingKeys = 1) => {
    await expect(shown).toBeVisible();
    await expect(page.locator('.loading, [data-tone=loading]')).toHaveCount(0);
    for (const floating of await page.locator('.floating').all())
      await expect(floating).toHaveCSS('opacity', '1');
    await visit(name);
    await app.press(...Array(closingKeys).fill('Escape'));
  };
  // By the keyboard, which leaves the size of targets as it is.
  const use = async (control) => {
    await control.focus();
    await app.press('Enter');
  };
  const command = async (name) => {
    await app.press('Mod+Shift+P');
    await app.type(name);
    await expect(page.locator('[role^=menuitem]').first()).toContainText(name);
    await use(page.locator('[role^=menuitem]').first());
  };
  const select = async (word) => {
    await app.note.focus();
    await app.note.evaluate((note, wanted) => {
      const text = [...note.querySelector('p').childNodes].find((node) => node.nodeValue?.includes(wanted));
      getSelection().setBaseAndExtent(
        text,
        text.data.indexOf(wanted),
        text,
        text.data.indexOf(wanted) + wanted.length,
      );
    }, word);
    await expect.poll(() => app.selectedText()).toBe(word);
    await app.press('Mod+.');
    await expect(app.bar).toBeVisible();
  };

  await app.press('Mod+End', 'Enter', 'Enter', 'Enter');
  await app.transfer({
    files: [
      ['dot.png', 'image/png', PIXEL],
      ['plan.txt', '', btoa('plan')],
    ],
  });
  await expect(app.note.locator('.hljs-keyword')).toBeVisible();
  await stop('note', app.note.getByText('plan.txt'), 0);
  await app.type(' /');
  await stop('completion', app.suggestions.first());
  await select('heron');
  await stop('selection bar', app.bar, 0);
  await use(app.button('More', app.bar));
  await stop('selection menu', app.menu);
  await app.press('Mod+Shift+D');
  await stop('definition', app.definition.getByRole('listitem').first());
  await app.press('Mod+Shift+E');
  await stop('results', app.results.getByText('Ponds'), 0);
  await use(app.results.getByRole('tab', { name: 'Web' }));
  await stop('web results', app.results.getByText('Web results are off'), 2);
  await command('Editing Buttons');
  await stop('editing bar', page.getByRole('toolbar', { name: 'Editing' }));

  await use(app.button('More', page.getByRole('main')));
  await stop('more menu', app.menu, 0);
  await use(app.item('Tags'));
  await stop('submenu', app.item('walks'), 2);
  await app.note.focus();
  await app.press('Mod+Alt+F');
  await app.type('heron');
  await stop('find', page.getByText('1 of 1'));
  await app.press('Mod+Shift+T');
  await stop('outline', app.button('Ponds'), 0);
  await app.press('Mod+Shift+T', 'Mod+Shift+Y');
  await stop('history', page.getByRole('dialog', { name: 'History' }));
  await app.press('F2');
  await stop('form', page.getByRole('dialog', { name: 'Rename Note' }));
  await app.press('Mod+Shift+P');
  await stop('commands', page.getByRole('dialog', { name: 'Commands' }));
  await app.press('Mod+O');
  await stop('quick open', page.locator('[role^=menuitem]').first());
  await command('About Gloss');
  await stop('about', page.getByRole('dialog'));

  await app.press('Mod+,');
  await expect(page.getByRole('tab').first()).toBeVisible();
  for (const tab of await page.getByRole('tab').all()) {
    await use(tab);
    await stop(`settings ${await tab.textContent()}`, page.getByRole('tabpanel'), 0);
  }
  await use(page.getByRole('tab').first());
  await use(page.getByRole('button', { name: 'Theme' }));
  await stop('choice', page.getByRole('option', { name: 'Dark' }), 0);
  await expect(page.getByRole('option', { selected: true, name: 'system' })).toBeFocused();
  await app.press('Escape');
  await expect(page.getByRole('button', { name: 'Theme' })).toBeFocused();
  await app.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();

  await app.press('Mod+Shift+F');
  await app.type('#walks heron');
  await stop('search', app.list.locator('mark').first(), 0);
  await app.type('qqq');
  await stop('no results', page.getByText('No results'), 0);
  await app.search('');
  await app.press('Escape');
  await app.list.focus();
  await app.press('ContextMenu');
  await stop('row menu', app.menu);
  await app.press('Space');
  await stop('choosing', app.button('Done'), 0);
  await app.press('Delete');
  await stop('toast', app.button('Undo', page.locator('.toast')), 0);
  if (!(await app.sidebar.isVisible())) await app.press('Mod+\\');
  await stop('sidebar', app.sidebar, 0);
  await use(app.place('Trash'));
  await expect(app.titles).toHaveText(['Field notes']);
  await command('Empty the Trash');
  await stop('question', app.question);
  await app.list.focus();
  await app.press('Home', ...(isNarrow ? ['Enter'] : []));
  await stop('trashed note', page.getByText('This note is in the Trash'), 0);
}
