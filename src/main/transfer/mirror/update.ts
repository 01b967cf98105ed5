import { constants, copyFileSync, mkdirSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Database } from '../../../core/notebook/database';
import { readDocument } from '../../../core/notebook/documents';
import { findNote } from '../../../core/notebook/note-rows';
import type { ExportReport } from '../../../shared/api/transfer';
import { byTitle } from '../../../shared/document/references';
import { GlossError, messageOf, systemReasonOf } from '../../../shared/errors';
import { parseAttachment } from '../../../shared/files/attachments';
import { DistinctNames } from '../../../shared/files/names';
import { messages } from '../../../shared/messages';
import { attachmentPath } from '../../platform/attachment-files';
import { namesIn } from '../../platform/disk';
import { hashOf } from '../../platform/hash';
import { ATTACHMENTS, markdownFile, takeFileName } from '../export/portable';
import { openLedger, type MirroredFile, type MirroredNote } from './ledger';
import { checkMirrorFolder } from './location';
import { isOwn, isTaken, removeIfOwn, writeWhole } from './own-files';

const NOTES_PER_TURN = 50;

interface UpdateOptions {
  /** Also writes again the files that have been deleted from the folder. */
  isThorough: boolean;
  signal?: AbortSignal;
}

const hashesOf = (note: MirroredNote) => [note.hash, note.former_hash];

/** One pass that brings a mirror up to date. It can be cut off at any point, and the next goes on from there. */
class MirrorUpdate {
  readonly report: ExportReport = { exported: 0, warnings: [] };
  /** By a note's id, or an attachment's address. */
  private readonly failures = new Map<string, Error>();
  private noteNames: DistinctNames | undefined;
  private fileNames: DistinctNames | undefined;

  constructor(
    private readonly db: Database,
    private readonly folder: string,
    private readonly root: string,
    private readonly ledger: Database,
  ) {}

  async run({ isThorough, signal }: UpdateOptions): Promise<void> {
    const { ledger } = this;
    if (isThorough) this.noteMissingFiles();
    const { changed, gone } = this.compare();
    for (const id of gone) await this.attempt(id, () => this.remove(id));
    for (const { id, title } of changed) {
      if (this.recorded(id)?.title === title) ledger.run('UPDATE notes SET stamp = NULL WHERE id = ?', id);
      else await this.attempt(id, () => this.remove(id));
    }
    // Every note has its name before any is written, since links go by names.
    ledger.write(() => changed.forEach(({ id, title }) => this.recorded(id) ?? this.name(id, title)));

    const due = () =>
      ledger
        .all<{ id: string }>('SELECT id FROM notes WHERE stamp IS NULL')
        .filter(({ id }) => !this.failures.has(id));
    // If a file name turns out to be taken, the note is renamed, and the notes that link to it must be written again.
    do {
      for (const [index, { id }] of due().entries()) {
        if (index % NOTES_PER_TURN === 0) await nextTurn();
        if (signal?.aborted) return;
        await this.attempt(id, () => this.write(id));
      }
      await this.eachFile('NOT is_copied', (file) => this.copyFile(file));
    } while (due().length > 0);
    await this.eachFile('src NOT IN (SELECT src FROM uses)', (file) => this.removeFile(file));
    for (const failure of this.failures.values()) throw failure;
  }

  /** A file that another program has locked waits for the next pass, and holds up no other. */
  private async attempt(id: string, work: () => Promise<void>, fileName?: string): Promise<void> {
    try {
      await work();
    } catch (error) {
      // Node's message names the scratch file, so it would differ at each pass and be reported anew.
      const reason = messages.transfer.about(
        fileName ?? this.recorded(id)?.name ?? id,
        systemReasonOf(error),
      );
      this.failures.set(id, new Error(reason, { cause: error }));
    }
  }

  private async eachFile(condition: string, work: (file: MirroredFile) => Promise<void>): Promise<void> {
    for (const file of this.ledger.all<MirroredFile>(`SELECT * FROM files WHERE ${condition}`))
      await this.attempt(file.src, () => work(file), `${ATTACHMENTS}/${file.name}`);
  }

  private recorded(id: string): MirroredNote | undefined {
    return this.ledger.get('SELECT * FROM notes WHERE id = ?', id);
  }

  private noteMissingFiles(): void {
    const { ledger, root } = this;
    const missing = (table: string, within: string) => {
      const present = new Set(namesIn(join(root, within)).map((name) => name.normalize()));
      const names = Array.from(ledger.rows<[string]>(`SELECT name FROM ${table}`), ([name]) => name);
      return JSON.stringify(names.filter((name) => !present.has(name)));
    };
    const isListed = 'name IN (SELECT value FROM json_each(?))';
    ledger.run(`UPDATE notes SET stamp = NULL WHERE ${isListed}`, missing('notes', ''));
    ledger.run(`UPDATE files SET is_copied = 0 WHERE ${isListed}`, missing('files', ATTACHMENTS));
  }

  private compare() {
    const recorded = new Map(
      this.ledger.rows<[string, string]>("SELECT id, concat(stamp, ' ', title) FROM notes"),
    );
    const changed: { id: string; title: string }[] = [];
    const sql =
      'SELECT id, title, stamp FROM notes CROSS JOIN changes ON note_key = key WHERE +trashed_at IS NULL ORDER BY key';
    for (const [id, title, stamp] of this.db.rows<[string, string, number]>(sql)) {
      if (recorded.get(id) !== `${stamp} ${title}`) changed.push({ id, title });
      recorded.delete(id);
    }
    return { changed, gone: [...recorded.keys()] };
  }

  /** Notes that link to this one must be written again when its file comes, goes or has another name. */
  private markLinkers(id: string, title: string): void {
    const linkers = this.db.all<{ id: string }>(
      'SELECT id FROM note_links CROSS JOIN notes ON key = note_key WHERE target IN (?, ?)',
      id,
      byTitle(title),
    );
    for (const linker of linkers) this.ledger.run('UPDATE notes SET stamp = NULL WHERE id = ?', linker.id);
  }

  private async remove(id: string): Promise<void> {
    const note = this.recorded(id);
    if (!note) return;
    await removeIfOwn(join(this.root, note.name), hashesOf(note));
    this.markLinkers(id, note.title);
    this.ledger.run('DELETE FROM notes WHERE id = ?', id);
  }

  private namesTaken(table: string, within: string): DistinctNames {
    const recorded = Array.from(this.ledger.rows<[string]>(`SELECT name FROM ${table}`), ([name]) => name);
    return new DistinctNames([...namesIn(join(this.root, within)), ...recorded]);
  }

  private name(id: string, title: string): void {
    const name = (this.noteNames ??= this.namesTaken('notes', '')).take(title, 'md');
    this.ledger.run('INSERT OR REPLACE INTO notes (id, title, name) VALUES (?, ?, ?)', id, title, name);
    this.markLinkers(id, title);
  }

  private freeFileName(src: string, name: string): string {
    return takeFileName((this.fileNames ??= this.namesTaken('files', ATTACHMENTS)), src, name);
  }

  private render(id: string) {
    const { db, ledger } = this;
    const note = findNote(db, id);
    if (!note) return undefined;
    const used = new Set<string>();
    const { doc, unreadable } = readDocument(db, note);
    const text = markdownFile(db, note, doc, {
      nameOfNote: (linked) => this.recorded(linked)?.name,
      nameOfFile: (src, wanted) => {
        const name =
          ledger.get<MirroredFile>('SELECT name FROM files WHERE src = ?', src)?.name ??
          this.freeFileName(src, wanted);
        ledger.run('INSERT OR IGNORE INTO files (src, name) VALUES (?, ?)', src, name);
        used.add(src);
        return name;
      },
    });
    const stamp = db.number('SELECT stamp FROM changes WHERE note_key = ?', note.key);
    return { text, used, stamp, unreadable, modified: new Date(note.edited_at) };
  }

  private async write(id: string): Promise<void> {
    const { ledger } = this;
    const [record, file] = [this.recorded(id), this.db.read(() => this.render(id))];
    if (!record || !file) return this.remove(id);
    const [path, hash] = [join(this.root, record.name), hashOf(file.text)];
    const isThere = isTaken(path);
    if (!isThere || !(await isOwn(path, [hash]))) {
      // Someone has changed the file, or put another there. It is theirs now, and the note moves.
      if (isThere && !(await isOwn(path, hashesOf(record)))) return this.name(id, record.title);
      const former = isThere && (await isOwn(path, [record.hash])) ? record.hash : record.former_hash;
      ledger.run('UPDATE notes SET hash = ?, former_hash = ? WHERE id = ?', hash, former, id);
      writeWhole(path, (partial) => {
        writeFileSync(partial, file.text, { flag: 'wx' });
        utimesSync(partial, file.modified, file.modified);
      });
      this.report.exported++;
      if (file.unreadable) this.report.warnings.push(messages.transfer.exportedAsText(record.name));
    }
    ledger.write(() => {
      ledger.run(
        'UPDATE notes SET stamp = ?, hash = ?, former_hash = NULL WHERE id = ?',
        file.stamp,
        hash,
        id,
      );
      ledger.run('DELETE FROM uses WHERE id = ?', id);
      for (const src of file.used) ledger.run('INSERT INTO uses VALUES (?, ?)', id, src);
    });
  }

  private async copyFile({ src, name }: MirroredFile): Promise<void> {
    const { ledger } = this;
    const [source, path] = [attachmentPath(this.folder, src), join(this.root, ATTACHMENTS, name)];
    if (!source) this.report.warnings.push(messages.attachments.missing(name));
    else if (!isTaken(path)) {
      mkdirSync(join(this.root, ATTACHMENTS), { recursive: true });
      writeWhole(path, (partial) => copyFileSync(source, partial, constants.COPYFILE_FICLONE));
    } else if (!(await isOwn(path, [parseAttachment(src)?.hash]))) {
      ledger.run('UPDATE notes SET stamp = NULL WHERE id IN (SELECT id FROM uses WHERE src = ?)', src);
      ledger.run('UPDATE files SET name = ? WHERE src = ?', this.freeFileName(src, name), src);
      return;
    }
    ledger.run('UPDATE files SET is_copied = 1 WHERE src = ?', src);
  }

  private async removeFile({ src, name }: MirroredFile): Promise<void> {
    await removeIfOwn(join(this.root, ATTACHMENTS, name), [parseAttachment(src)?.hash]);
    this.ledger.run('DELETE FROM files WHERE src = ?', src);
  }
}

/** Makes a folder hold every note outside the Trash as Markdown. It deletes and overwrites only what it wrote itself. */
export async function updateMirror(
  db: Database,
  folder: string,
  path: string,
  options: UpdateOptions,
): Promise<ExportReport> {
  checkMirrorFolder(path);
  const ledger = openLedger(folder, path);
  try {
    const update = new MirrorUpdate(db, folder, path, ledger);
    await update.run(options);
    return update.report;
  } catch (error) {
    if (error instanceof GlossError) throw error;
    throw new GlossError('failed', messages.transfer.mirrorFailed(path, messageOf(error)), { cause: error });
  } finally {
    ledger.close();
  }
}
