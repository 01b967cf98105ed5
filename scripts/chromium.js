import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { findOnPath, run } from './commands.js';
import { canInstallPackages, ensureDebianPackages } from './system-packages.js';

export function findChromium() {
  const playwrights = chromium.executablePath();
  return (
    findOnPath(['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']) ??
    (existsSync(playwrights) ? playwrights : undefined)
  );
}

/** The same engine without the browser around it, which is quicker to open a page. Speed is measured in the whole one. */
export const findChromiumForTests = () => findOnPath(['chromium-headless-shell']) ?? findChromium();

function download(...flags) {
  const args = ['node_modules/playwright/cli.js', 'install', '--no-shell', ...flags, 'chromium'];
  run(process.execPath, args, { stdio: 'ignore' });
}

export function ensureChromium({ isForTests = false } = {}) {
  const find = isForTests ? findChromiumForTests : findChromium;
  if (find()) return;
  console.error('Fetching Chromium…');
  try {
    download();
    if (canInstallPackages) download('--with-deps');
  } catch (error) {
    console.error('Playwright could not download Chromium, so the system’s package is needed.');
    ensureDebianPackages([isForTests ? 'chromium-headless-shell' : 'chromium']);
    if (!find()) throw error;
  }
}

/** This list takes the place of Playwright's own. */
const unwantedFeatures = [
  // These call outside servers.
  'AimEnabled',
  'HttpsUpgrades',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PreconnectToSearch',
  // It drops input just after a page has loaded.
  'PaintHolding',
  // The browser's own pages take a second of processor time in each test.
  'InitialWebUI',
  'PreloadTopChromeWebUI',
  'SpareRendererForSitePerProcess',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'WebUIOmniboxPopup',
];

/** Keeps the browser from calling its maker's servers during a test, and from emulating a graphics card. */
export const quietFlags = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--disable-gpu',
  `--disable-features=${unwantedFeatures.join()}`,
];
