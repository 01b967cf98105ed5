// Starts the real app for a test, watching what Electron gives no way to read back.
// A global in the Electron that Gloss ships on, but not in the fallback.
globalThis.crypto ??= require('node:crypto').webcrypto;

const { shell, Tray } = require('electron');

// Playwright needs this, and Node 18 lacks it.
process.getBuiltinModule ??= require;

const watched = (globalThis.watched = { openedUrls: [], openedPaths: [], trayMenu: undefined });

// No test may reach a browser, or any other app.
shell.openExternal = async (url) => void watched.openedUrls.push(url);
shell.openPath = async (path) => watched.openedPaths.push(path) && '';

const { setContextMenu } = Tray.prototype;
Tray.prototype.setContextMenu = function (menu) {
  watched.trayMenu = menu;
  setContextMenu.call(this, menu);
};

require('../../../dist/main/desktop.cjs');
