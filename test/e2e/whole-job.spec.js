import { serve } from '../support/cli.js';
import { test } from '../support/e2e.js';
import { findItAllAgain, writeAndUseEachAction } from '../support/whole-job.js';

test('write, use each action, stop the host, start it again and find the text', async ({
  app,
  data,
  host,
  openedUrls,
}) => {
  await writeAndUseEachAction(app, () => openedUrls);
  app.page.on('dialog', (dialog) => dialog.accept());
  await app.page.goto('about:blank');
  await host.stop();

  const restarted = await serve(data);
  try {
    await app.page.goto(restarted.url.href);
    await findItAllAgain(app);
    await app.page.goto('about:blank');
  } finally {
    await restarted.stop();
  }
});
