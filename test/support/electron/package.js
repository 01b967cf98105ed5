import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LinuxTargetHelper } from 'app-builder-lib/out/targets/LinuxTargetHelper.js';
import { build, Platform } from 'electron-builder';
import { parse } from 'yaml';
import { root } from '../../../scripts/commands.js';
import { FALLBACK_VERSION, fallbackDistribution, fallbackSqlite } from './fallback-runtime.js';

/** Builds the Linux folder target by the project's own settings. Gives its folder, and the desktop entry of each package. */
export async function packageForLinux(output, target = 'dir') {
  const { isFallback } = JSON.parse(process.env.GLOSS_TEST_ELECTRON);
  const config = parse(readFileSync(join(root, 'electron-builder.yml'), 'utf8'));
  config.directories.output = output;
  if (isFallback) {
    Object.assign(config, { electronDist: fallbackDistribution(), electronVersion: FALLBACK_VERSION });
    // That Electron has no such fuse.
    delete config.electronFuses.grantFileProtocolExtraPrivileges;
  }
  const path = join(output, 'config.json');
  writeFileSync(path, JSON.stringify(config));

  const built = { entries: {} };
  async function afterPack({ appOutDir, packager }) {
    built.folder = appOutDir;
    const helper = new LinuxTargetHelper(packager);
    for (const name of ['deb', 'appImage']) {
      const options = structuredClone({ ...packager.platformSpecificBuildOptions, ...packager.config[name] });
      built.entries[name] = await helper.computeDesktopEntry(options);
    }
    const addon = 'resources/app.asar.unpacked/node_modules/better-sqlite3/prebuilds/linux-x64.node';
    if (isFallback)
      copyFileSync(join(fallbackSqlite(), 'build/Release/better_sqlite3.node'), join(appOutDir, addon));
  }
  await build({
    projectDir: root,
    targets: Platform.LINUX.createTarget(target),
    publish: 'never',
    config: { extends: path, afterPack },
  });
  return built;
}
