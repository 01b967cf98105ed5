import * as v from 'valibot';
import { servedBy, takes } from './declare';
import { nothing, text } from './fields';

export interface Backup {
  name: string;
  madeAt: number;
  size: number;
}

/** Making and restoring backups. */
export const backupsApi = servedBy('backups', {
  'backup.list': takes(nothing).gives<{ folder: string; backups: Backup[] }>(),
  'backup.newestGood': takes(nothing).gives<Backup | null>(),
  'backup.make': takes(v.object({ onlyIfDue: v.optional(v.boolean(), false) })).givesNothing(),
  /** Sets the notebook aside, and says where. With no name, an empty one takes its place. */
  'backup.restore': takes(v.object({ name: v.nullable(text(100)) })).gives<string>(),
});
