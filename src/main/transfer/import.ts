import { createHash } from 'node:crypto';
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { parse } from 'node:path';
import { checkLimits } from '../../shared/document/limits';
import { isTagLabel } from '../../shared/document/tags';
import { GlossError, messageOf } from '../../shared/errors';
import { messages } from '../../shared/messages';
import type { ImportedNote } from '../notebook/imports';
import type { Notebook } from '../notebook/notebook';
import { decodeText } from './decode-text';
import { findFiles, type FoundFile } from './find-files';
import { noteFromMarkdown, noteFromPlainText } from './markdown';

export const MAX_FILE_MEGABYTES = 20;

// Small enough that an open window, which shares the write lock, is never kept waiting for long.
const BATCH_SIZE = 50;

const readers: Record<string, typeof noteFromMarkdown> = {
  '.md': noteFromMarkdown,
  '.markdown': noteFromMarkdown,
  '.mdown': noteFromMarkdown,
  '.txt': noteFromPlainText,
};

export interface ImportReport {
  imported: number;
  skipped: { path: string; reason: string }[];
  warnings: string[];
}

interface ReadFile {
  path: string;
  note: ImportedNote;
  warnings: string[];
}

function readNote({ path, folders }: FoundFile): ReadFile {
  const { name, ext } = parse(path);
  const read = readers[ext.toLowerCase()];
  if (!read) throw new GlossError('unsupported', messages.transfer.notMarkdown);
  const { size, mtimeMs } = statSync(path);
  if (size > MAX_FILE_MEGABYTES * 2 ** 20)
    throw new GlossError('unsupported', messages.transfer.tooLarge(MAX_FILE_MEGABYTES));

  const { text, guessedEncoding } = decodeText(readFileSync(path));
  const warnings = guessedEncoding ? [messages.transfer.guessedEncoding(guessedEncoding)] : [];
  const note = read(text, {
    // macOS stores names decomposed.
    name: name.normalize(),
    tags: [folders.join('/').normalize()].filter(isTagLabel),
    modifiedAt: Math.round(mtimeMs),
    warn: (warning) => warnings.push(warning),
  });
  checkLimits(note.doc);
  const contentHash = createHash('sha256').update(text).digest('hex');
  return { path, note: { ...note, source: realpathSync(path), contentHash }, warnings };
}

/** Imports files and folders. A file that cannot be read is named with its cause, and the rest go on. */
export function importPaths(notebook: Notebook, paths: string[]): ImportReport {
  const report: ImportReport = { imported: 0, skipped: [], warnings: [] };
  const skip = (path: string, reason: string) => void report.skipped.push({ path, reason });
  const batch: ReadFile[] = [];

  const store = () => {
    const outcomes = notebook.addImported(batch.map((file) => file.note));
    for (const [index, { path, warnings }] of batch.splice(0).entries()) {
      if (outcomes[index] === 'unchanged') {
        skip(path, messages.transfer.alreadyImported);
        continue;
      }
      if (outcomes[index] === 'added-again') warnings.push(messages.transfer.changedSinceImport);
      report.warnings.push(...warnings.map((warning) => `${path}: ${warning}`));
      report.imported++;
    }
  };

  for (const path of paths) {
    for (const file of findFiles(path, skip)) {
      try {
        batch.push(readNote(file));
      } catch (error) {
        skip(file.path, messageOf(error));
      }
      if (batch.length === BATCH_SIZE) store();
    }
  }
  store();
  return report;
}
