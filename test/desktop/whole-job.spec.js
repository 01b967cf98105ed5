import { test } from '../support/desktop.js';
import { findItAllAgain, writeAndUseEachAction } from '../support/whole-job.js';

test('write, use each action, quit, reopen and find the text', async ({ app, launch }) => {
  await writeAndUseEachAction(app, () => app.openedUrls());
  await app.quit();
  await findItAllAgain(await launch());
});
