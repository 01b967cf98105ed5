import * as v from 'valibot';
import { defaultSettings, settingsSchema, type Settings } from '../../shared/settings/settings';
import type { Database } from './database';

/** A value that this version does not understand reads as the default, and stays stored for the one that does. */
export function readSettings(db: Database): Settings {
  const schemas: Record<string, v.GenericSchema | undefined> = settingsSchema.entries;
  const understood = db
    .all<{ name: string; value: string }>('SELECT name, value FROM settings')
    .flatMap((row) => {
      const schema = schemas[row.name];
      const parsed = schema && v.safeParse(v.pipe(v.string(), v.parseJson(), schema), row.value);
      return parsed?.success ? [[row.name, parsed.output] as const] : [];
    });
  return { ...defaultSettings, ...Object.fromEntries(understood) };
}

export function updateSettings(db: Database, changes: Partial<Settings>): Settings {
  return db.write(() => {
    for (const [name, value] of Object.entries<unknown>(changes)) {
      if (value === undefined) continue;
      db.run('INSERT OR REPLACE INTO settings (name, value) VALUES (?, ?)', name, JSON.stringify(value));
    }
    return readSettings(db);
  });
}
