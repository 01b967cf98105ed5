import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';

// A page that outlives its host may hold unsaved edits. So the next host takes the same port if it can, and gives its
// token to a page that has the last host's key. Unlike a token, a key is never part of an address.

const launchSchema = v.pipe(v.string(), v.parseJson(), v.object({ port: v.number(), key: v.string() }));

export type Launch = v.InferOutput<typeof launchSchema>;

const recordIn = (folder: string) => join(folder, 'browser-host.json');

export const newSecret = () => randomBytes(24).toString('hex');

export function lastLaunch(folder: string): Launch | undefined {
  const parsed = v.safeParse(
    launchSchema,
    existsSync(recordIn(folder)) && readFileSync(recordIn(folder), 'utf8'),
  );
  return parsed.success ? parsed.output : undefined;
}

export function recordLaunch(folder: string, launch: Launch): void {
  writeFileSync(recordIn(folder), JSON.stringify(launch), { mode: 0o600 });
}
