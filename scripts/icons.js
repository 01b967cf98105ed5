// Draws assets/icons/ from the SVG sources. Run it after changing one: node scripts/icons.js
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { findChromium, quietFlags } from './chromium.js';
import { root } from './commands.js';

const icons = [
  ['icon.svg', 'icon', 256],
  ['icon.svg', 'installer', 1024],
  ['icon.svg', 'tray', 32],
  ['icon.svg', 'tray@2x', 64],
  ['tray-template.svg', 'trayTemplate', 16],
  ['tray-template.svg', 'trayTemplate@2x', 32],
];

const browser = await chromium.launch({ executablePath: findChromium(), args: quietFlags });
const page = await browser.newPage();
for (const [source, name, size] of icons) {
  await page.setViewportSize({ width: size, height: size });
  await page.setContent(
    `<body style="margin: 0; display: grid">${readFileSync(join(root, 'assets', source), 'utf8')}`,
  );
  await page.screenshot({ path: join(root, `assets/icons/${name}.png`), omitBackground: true });
}
await browser.close();
