// Starts the real app for a test, watching what Electron gives no way to read back.
// A global in the Electron that Gloss ships on, but not in the fallback.
globalThis.crypto ??= require('node:crypto').webcrypto;

const { app, dialog, shell, Tray } = require('electron');

// Playwright needs this, and Node 18 lacks it.
process.getBuiltinModule ??= require;

const watched = (globalThis.watched = {
  openedUrls: [],
  openedPaths: [],
  trayMenu: undefined,
  workers: [],
  firstColours: [],
  errorBoxes: [],
});

// No test may reach a browser, or any other app.
shell.openExternal = async (url) => void watched.openedUrls.push(url);
shell.showItemInFolder = (path) => void watched.openedPaths.push(`folder of ${path}`);
shell.openPath = async (path) => watched.openedPaths.push(path) && '';

// The real box stops the main process until someone closes it, so a test would hang instead of failing.
dialog.showErrorBox = (_title, text) => void watched.errorBoxes.push(text);

process.on('worker', (worker) => watched.workers.push(worker));

app.on('browser-window-created', (_event, window) =>
  queueMicrotask(() => watched.firstColours.push(window.getBackgroundColor())),
);

const { setContextMenu } = Tray.prototype;
Tray.prototype.setContextMenu = function (menu) {
  watched.trayMenu = menu;
  setContextMenu.call(this, menu);
};

require('../../../dist/main/desktop.cjs');
