import { expect } from '@playwright/test';

/** A Gloss window as a user meets it, in either host. */
export class GlossWindow {
  constructor(page) {
    this.page = page;
    this.note = page.getByRole('textbox', { name: 'Note', exact: true });
    this.searchField = page.getByRole('searchbox', { name: 'Search notes' });
    this.tokens = this.searchField.locator('[data-token]');
    this.list = page.getByRole('listbox', { name: 'Notes', exact: true });
    this.rows = this.list.getByRole('option');
    this.titles = this.rows.locator('strong');
    this.sidebar = page.getByRole('navigation', { name: 'Library' });
    this.bar = page.getByRole('toolbar', { name: 'Selection actions' });
    this.definition = page.getByRole('dialog', { name: 'Definition' });
    this.results = page.getByRole('dialog', { name: 'Search results' });
    this.chips = this.note.locator('[data-chip]');
    this.menu = page.getByRole('menu').last();
    this.suggestions = page.getByRole('listbox', { name: 'Suggestions' }).getByRole('option');
    this.question = page.getByRole('alertdialog');
    this.errors = [];
    page.on('pageerror', (error) => this.errors.push(error.message));
    page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
  }

  button(name, within = this.page) {
    return within.getByRole('button', { name, exact: true });
  }

  async press(...keys) {
    for (const key of keys) await this.page.keyboard.press(key.replace('Mod', 'ControlOrMeta'));
  }

  type(text) {
    return this.page.keyboard.type(text);
  }

  async newNote(text) {
    await this.button('New Note').click();
    await expect(this.note).toBeFocused();
    await expect(this.note).toHaveText('');
    await this.type(text);
  }

  row(title) {
    return this.rows.filter({ has: this.page.locator('strong', { hasText: title }) });
  }

  /** An item of the open menu, or of its open submenu. */
  item(name) {
    const inMenu = (role) => this.menu.getByRole(role, { name, exact: true });
    return inMenu('menuitem').or(inMenu('menuitemcheckbox'));
  }

  /** Chooses an item of the open menu, through its submenus. */
  async pick(...path) {
    for (const [index, name] of path.entries()) {
      await expect(this.page.getByRole('menu')).toHaveCount(index + 1);
      await this.item(name).click();
    }
  }

  /** Chooses from the selection bar's More menu. */
  async chooseMore(path, text, within) {
    await this.choose('More', text, within);
    await this.pick(...[path].flat());
  }

  async rightClick(text, within) {
    const { middle } = await this.locate(text, within);
    await this.page.mouse.click(middle.x, middle.y, { button: 'right' });
    await expect(this.menu).toBeVisible();
  }

  async openSettings(tab) {
    await expect(this.list).toBeAttached();
    await this.press('Mod+,');
    const dialog = this.page.getByRole('dialog', { name: 'Settings' });
    await dialog.getByRole('tab', { name: tab }).click();
    return dialog;
  }

  async setChoice(label, option) {
    await this.page.getByRole('button', { name: label }).click();
    await this.page.getByRole('option', { name: option, exact: true }).click();
  }

  /** Hands the note what another app would: `{ 'text/html': …, files: [[name, type, base64]] }`. With `at`, drops it. */
  async transfer({ files = [], ...texts }, at) {
    await this.note.evaluate(
      (note, { files, texts, at }) => {
        const data = new DataTransfer();
        for (const [type, text] of Object.entries(texts)) data.setData(type, text);
        for (const [name, type, base64] of files)
          data.items.add(
            new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name, { type }),
          );
        const common = { bubbles: true, cancelable: true };
        note.dispatchEvent(
          at
            ? new DragEvent('drop', { ...common, dataTransfer: data, clientX: at.x, clientY: at.y })
            : new ClipboardEvent('paste', { ...common, clipboardData: data }),
        );
      },
      { files, texts, at },
    );
  }

  /** Drags real files or folders in from outside, and lets go of them over an element. */
  async drop(files, target) {
    const { x, y, width, height } = await target.boundingBox();
    this.cdp ??= await this.page.context().newCDPSession(this.page);
    const drag = {
      x: x + width / 2,
      y: y + Math.min(height / 2, 300),
      data: { items: [], files, dragOperationsMask: 1 },
    };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await this.cdp.send('Input.dispatchDragEvent', { type, ...drag });
  }

  /** Runs an action by its name, from the command palette. */
  async command(name) {
    await this.press('Mod+Shift+P');
    await this.type(name);
    await this.page.getByRole('dialog', { name: 'Commands' }).getByRole('menuitem').first().click();
  }

  /** Waits for an error to be shown, and dismisses it, so that it does not fail the test. */
  async expectError(text) {
    const toast = this.page.getByRole('alert').filter({ hasText: text });
    await this.button('Dismiss', toast).click();
    this.errors.splice(0, Infinity, ...this.errors.filter((error) => !error.includes(text)));
  }

  place(name) {
    return this.sidebar.getByRole('option', { name });
  }

  expectClipboard() {
    return expect.poll(() => this.page.evaluate(() => navigator.clipboard.readText()));
  }

  /** Types through an input method: `reading` is shown while composing, and `committed` takes its place. */
  async compose(reading, committed) {
    this.cdp ??= await this.page.context().newCDPSession(this.page);
    for (let length = 1; length <= reading.length; length++) {
      const composition = { text: reading.slice(0, length), selectionStart: length, selectionEnd: length };
      await this.cdp.send('Input.imeSetComposition', composition);
    }
    if (committed) await this.commit(committed);
  }

  /** An input method takes the Enter that ends a composition, and the page sees only key 229. */
  async commit(text) {
    const key = { key: 'Enter', code: 'Enter', windowsVirtualKeyCode: 229 };
    await this.cdp.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', ...key });
    await this.cdp.send('Input.insertText', { text });
    await this.cdp.send('Input.dispatchKeyEvent', { type: 'keyUp', ...key, windowsVirtualKeyCode: 13 });
  }

  async open(title) {
    await this.row(title).click();
    await expect(this.note).toContainText(title);
  }

  async search(query) {
    await this.searchField.fill(query);
    await expect(this.list).toHaveAttribute('data-query', query);
  }

  /** Where some text starts and ends on the screen. */
  async locate(text, within = this.note) {
    await expect(within).toContainText(text);
    await this.page.evaluate(() => document.fonts.ready);
    return within.evaluate((element, wanted) => {
      const pointAt = (offset) => {
        const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
        let rest = offset;
        while (walker.nextNode() && rest >= walker.currentNode.length) rest -= walker.currentNode.length;
        const range = new Range();
        range.setStart(walker.currentNode, rest);
        range.setEnd(walker.currentNode, rest + 1);
        return range.getBoundingClientRect();
      };
      const start = element.textContent.indexOf(wanted);
      const [first, last] = [pointAt(start), pointAt(start + wanted.length - 1)];
      return {
        start: { x: first.left + 1, y: first.top + first.height / 2 },
        end: { x: last.right - 1, y: last.top + last.height / 2 },
        middle: { x: (first.left + last.right) / 2, y: first.top + first.height / 2 },
        top: first.top,
        bottom: last.bottom,
      };
    }, text);
  }

  /** Drags the mouse over some text. */
  async select(text, within = this.note) {
    // Pressing on text that is already selected would drag it.
    await this.page.evaluate(
      () => document.activeElement.contains(getSelection().anchorNode) && getSelection().collapseToEnd(),
    );
    await expect(this.bar).toBeHidden();
    const { start, end } = await this.locate(text, within);
    const { mouse } = this.page;
    await mouse.move(start.x, start.y);
    await mouse.down();
    await mouse.move(end.x, end.y, { steps: 3 });
    await mouse.up();
    await expect(this.bar).toBeVisible();
  }

  async choose(action, text, within) {
    await this.select(text, within);
    await this.button(action, this.bar).click();
  }

  barActions() {
    return this.bar
      .getByRole('button')
      .evaluateAll((all) => all.map((one) => one.ariaLabel ?? one.textContent));
  }

  selectedText() {
    return this.page.evaluate(() => String(getSelection()));
  }

  /** A real long press, which selects a word and fires `contextmenu`. */
  async longPress({ x, y }) {
    const cdp = await this.page.context().newCDPSession(this.page);
    await cdp.send('Emulation.setTouchEmulationEnabled', { enabled: true });
    await cdp.send('Emulation.setEmitTouchEventsForMouse', { enabled: true });
    const touch = (type) => {
      const event = { type, x: Math.round(x), y: Math.round(y), button: 'left', clickCount: 1 };
      // The browser never answers these, and rejects them when the session ends.
      cdp.send('Input.emulateTouchFromMouseEvent', event).catch(() => {});
    };
    touch('mousePressed');
    await this.page.waitForTimeout(1_500);
    touch('mouseReleased');
    await this.page.waitForTimeout(100);
    await cdp.send('Emulation.setEmitTouchEventsForMouse', { enabled: false });
  }
}
