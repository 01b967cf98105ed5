import * as v from 'valibot';
import { id } from './api-fields';
import type { ExportReport } from './notes';

/** The part of `api.ts` that moves notes in and out of the notebook. */
export const transferCallSchemas = {
  /** The host decides where to. Without ids, every note outside the Trash. */
  'export.notes': v.object({ noteIds: v.optional(v.array(id)) }),
  /** For hosts only, which never let a window name a path. */
  'files.export': v.object({ noteIds: v.optional(v.array(id)), path: v.string(), asZip: v.boolean() }),
};

export interface TransferAnswers {
  /** A folder on the desktop, and the route of a zip file in a browser. Null if the user cancelled. */
  'export.notes': (ExportReport & { location: string }) | null;
  'files.export': ExportReport;
}

export type TransferEvent = { type: 'notebook.restored' };
