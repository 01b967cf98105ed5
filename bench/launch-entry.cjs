// Starts Gloss, or with BENCH_EMPTY an empty window, and prints the time at which its page has drawn and takes typing.
const { join } = require('node:path');
const { app, BrowserWindow } = require('electron');

const isEmpty = Boolean(process.env.BENCH_EMPTY);

/** Runs in the page. A task posted from a frame's callback runs once that frame has been drawn. */
function whenDrawn(selector) {
  return new Promise((resolve) => {
    const look = () =>
      document.activeElement?.matches(selector)
        ? setTimeout(() => resolve(Date.now()))
        : requestAnimationFrame(look);
    requestAnimationFrame(look);
  });
}

app.once('web-contents-created', (_event, contents) => {
  contents.once('dom-ready', async () => {
    const selector = isEmpty ? 'body' : '.note[contenteditable=true]';
    console.log(
      `ready ${await contents.mainFrame.executeJavaScript(`(${whenDrawn})(${JSON.stringify(selector)})`)}`,
    );
  });
});

if (isEmpty)
  app
    .whenReady()
    .then(() => new BrowserWindow({ width: 1180, height: 780 }).loadURL('data:text/html,<body>'));
else require(join(__dirname, '../dist/main/desktop.cjs'));
