import { translation as english } from '../../src/shared/messages/en';
import { expect, test } from '../support/e2e.js';
import { centreOf, Fingers } from '../support/fingers.js';
import { GlossWindow } from '../support/gloss-window.js';

const textsOf = (tree) =>
  Object.values(tree).flatMap((value) =>
    typeof value === 'object' ? textsOf(value) : typeof value === 'string' ? value : [],
  );

async function open(page, host) {
  await page.goto(host.url.href);
  await expect(page.locator('.note-row').first()).toBeVisible();
  return new GlossWindow(page);
}

/** Every text and label on the page, apart from the user's own. */
function wordsOnPage() {
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  const words = [...document.querySelectorAll('[aria-label], [placeholder]')].map(
    (one) => one.ariaLabel ?? one.placeholder,
  );
  while (walker.nextNode())
    if (!walker.currentNode.parentElement.closest('.note, .note-row, .entry, kbd, .shortcut'))
      words.push(walker.currentNode.data.trim());
  return words;
}

test.describe('on a German system', () => {
  test.use({ locale: 'de-DE' });

  test('the language follows the system until it is set, and a change keeps the edits and the place', async ({
    page,
    host,
  }) => {
    const app = await open(page, host);
    await expect(page.locator('html')).toHaveAttribute('lang', 'de');
    await expect(page.locator('.note-row small').first()).toHaveText(/^\d\d:\d\d$/);
    await app.press('Mod+N');
    await app.type('Bleibt');
    await app.press('Mod+,');
    await app.setChoice('Sprache', 'English');
    await expect(page.getByRole('dialog', { name: 'Settings' })).toBeVisible();
    await app.press('Escape');
    await expect(app.note).toHaveText('Bleibt');
    await expect(page.getByText('2 notes')).toBeVisible();
  });
});

test('in Japanese, no menu, panel, page of Settings or message from the notebook is left in English', async ({
  page,
  host,
}) => {
  await host.call('settings.update', { language: 'ja' });
  const { translation: japanese } = await import('../../src/shared/messages/ja');
  const onlyEnglish = new Set(textsOf(english).filter((text) => !textsOf(japanese).includes(text)));
  const app = await open(page, host);
  const expectNoEnglish = async (shown) => {
    await expect(shown).toBeVisible();
    expect((await page.evaluate(wordsOnPage)).filter((text) => onlyEnglish.has(text))).toEqual([]);
  };
  const note = page.getByRole('textbox', { name: japanese.editor.label, exact: true });
  await note.locator('[data-chip]').first().click({ button: 'right' });
  await expectNoEnglish(app.menu);
  await app.press('Escape');
  await note.getByText('serendipity').first().dblclick();
  await app.press('Mod+Shift+D');
  await expectNoEnglish(page.locator('.entry').first());
  await app.press('Escape', 'Mod+Shift+P');
  await expectNoEnglish(page.getByRole('menu'));
  await app.press('Escape', 'Mod+,');
  await expectNoEnglish(page.getByRole('tabpanel'));
  for (const tab of await page.getByRole('tab').all()) {
    await tab.click();
    await expectNoEnglish(page.getByRole('tabpanel'));
  }
  await expect(host.call('note.read', { noteId: 'gone' })).rejects.toThrow(japanese.notebook.noSuchNote);
});

test.describe('in Arabic', () => {
  test.use({ locale: 'ar-EG', hasTouch: true });

  test('the layout is mirrored, and so are the swipes', async ({ page, host }) => {
    await open(page, host);
    const places = await Promise.all(
      ['main', '.list-pane', '.sidebar'].map(async (pane) => (await centreOf(page.locator(pane))).x),
    );
    expect(places).toEqual(places.toSorted((a, b) => a - b));
    await expect(page.locator('.list-title small')).toHaveText(/^\p{sc=Arabic}+ \p{sc=Arabic}+$/u);

    await page.setViewportSize({ width: 390, height: 844 });
    const fingers = await Fingers.on(page);
    await fingers.drag({ x: 386, y: 400 }, -200, 0);
    await expect(page.locator('main')).toBeHidden();
    await fingers.drag(await centreOf(page.locator('.note-row')), -160, 0);
    await expect.poll(async () => (await host.call('library.overview')).counts.pinned).toBe(1);
  });
});
