import type { ExportFormat, ExportReport } from '../../../shared/api/transfer';
import { withReader } from '../../platform/node-ports';
import { answerCalls, createQueue, folder } from '../../workers/serve';
import { folderDestination, zipDestination } from './destinations';
import { exportingTo, exportNotes } from './export';

export interface ExportRequest {
  /** Without ids, every note outside the Trash. */
  noteIds?: string[];
  format?: ExportFormat;
  /** A host chooses this. A window may never name a path. */
  path: string;
  asZip: boolean;
}

const queue = createQueue();

function write({ noteIds, path, asZip, format }: ExportRequest): Promise<ExportReport> {
  const destinationAt = asZip ? zipDestination : folderDestination;
  return withReader(folder, (db) =>
    exportingTo(path, () => exportNotes(db, folder, destinationAt(path), noteIds, format)),
  );
}

const calls = { write: (request: ExportRequest) => queue(() => write(request)) };

export type ExportWorker = typeof calls;

answerCalls(() => calls, { close: () => queue(() => undefined) });
