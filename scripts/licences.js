import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

function notice(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((entry) => /^(licen[cs]e|copying|copyright)/i.test(entry));
  const text = file ? readFileSync(join(folder, file), 'utf8').trim() : `Licence: ${license}`;
  return `${name} ${version}\n\n${text}\n`;
}

/** The licence of every package that one of these files belongs to. */
export function licenceNotices(files) {
  const folders = files.map((file) => /^[^\0]*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0]);
  const notices = [...new Set(folders.filter(Boolean))].map(notice);
  return [...new Set(notices)].sort().join(`\n${'-'.repeat(80)}\n\n`);
}
