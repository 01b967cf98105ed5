import type { Node } from 'prosemirror-model';
import type { AttachmentText } from '../../shared/api/files';
import { hasReadableText, parseAttachment } from '../../shared/files/attachments';
import type { Database, NotebookContext } from './database';

/** In characters. About 500 pages of a book. */
const MAX_ATTACHMENT_TEXT = 1_000_000;
/** A file that has brought the whole app down so often is not tried again. */
const MOST_ATTEMPTS = 3;

/** `unknown` is a file that is neither a picture nor a PDF, by its content. */
export type StoredTextState = AttachmentText['state'] | 'unknown';

export interface ReadingJob {
  hash: string;
  pagesRead: number;
}

/** The text from one picture, or from some pages of a PDF. The state `pending` means that more pages follow. */
export interface Reading {
  state: StoredTextState;
  text: string;
  pagesRead: number;
  isRecognised: boolean;
}

export function readAttachmentText({ db, ports }: NotebookContext, src: string): AttachmentText {
  const { hash = '' } = parseAttachment(src) ?? {};
  const isReadable = hasReadableText(src);
  const sql = 'SELECT state, text FROM attachment_texts WHERE hash = ?';
  // A file that was added a moment ago is in no note yet.
  const { state, text } = db.get<{ state: StoredTextState; text: string }>(sql, hash) ?? {
    state: isReadable && ports.files.has(hash) ? 'pending' : 'none',
    text: '',
  };
  return { state: state === 'unknown' ? (isReadable ? 'damaged' : 'none') : state, text };
}

/** Takes the wanted file if that is pending, or else the newest. */
export function claimReading(db: Database, wantedHash = ''): ReadingJob | null {
  const select =
    "SELECT hash, pages_read AS pagesRead, attempts FROM attachment_texts WHERE state = 'pending'";
  for (;;) {
    const job =
      db.get<ReadingJob & { attempts: number }>(`${select} AND hash = ?`, wantedHash) ??
      db.get<ReadingJob & { attempts: number }>(`${select} ORDER BY rowid DESC LIMIT 1`);
    if (!job) return null;
    if (job.attempts < MOST_ATTEMPTS) {
      db.run('UPDATE attachment_texts SET attempts = attempts + 1 WHERE hash = ?', job.hash);
      return job;
    }
    storeReading(db, job, { state: 'damaged', text: '', pagesRead: 0, isRecognised: false });
  }
}

/** Returns a file to the queue when its reading was interrupted, without counting that as a failed attempt. */
export function releaseReading(db: Database, { hash }: ReadingJob): void {
  db.run('UPDATE attachment_texts SET attempts = max(0, attempts - 1) WHERE hash = ?', hash);
}

/** Returns whether the whole file has now been read. The pages before a damaged one are kept. */
export function storeReading(db: Database, job: ReadingJob, reading: Reading): boolean {
  return db.write(() => {
    // Another process may have read the same pages meanwhile.
    const stored = db.get<{ partial: string }>(
      "SELECT partial FROM attachment_texts WHERE hash = ? AND state = 'pending' AND pages_read = ?",
      job.hash,
      job.pagesRead,
    );
    if (!stored) return false;
    const text = `${stored.partial}\n\n${reading.text}`.trim().slice(0, MAX_ATTACHMENT_TEXT);
    const update = 'UPDATE attachment_texts SET attempts = 0, is_recognised = is_recognised OR ?';
    const isRecognised = Number(reading.isRecognised);
    if (reading.state === 'pending' && text.length < MAX_ATTACHMENT_TEXT) {
      db.run(
        `${update}, pages_read = ?, partial = ? WHERE hash = ?`,
        isRecognised,
        reading.pagesRead,
        text,
        job.hash,
      );
      return false;
    }
    const isRead = reading.state === 'pending' || reading.state === 'done';
    const state = isRead ? (text ? 'done' : 'none') : reading.state;
    db.run(
      `${update}, pages_read = 0, partial = '', state = ?, text = ? WHERE hash = ?`,
      isRecognised,
      state,
      text,
      job.hash,
    );
    return true;
  });
}

/** Queues again what OCR has read. The old text stays searchable until the new is there. */
export function recogniseAgain(db: Database): void {
  db.run("UPDATE attachment_texts SET state = 'pending', pages_read = 0, partial = '' WHERE is_recognised");
}

/** An attachment's name. For a picture, that of the file it was imported from, or else its description. */
export function fileNameOf(db: Database, { attrs }: Node): string {
  const { src = '', name, alt = '' } = attrs as Partial<Record<string, string>>;
  const sql = 'SELECT name FROM attachment_texts WHERE hash = ?';
  return name ?? db.get<{ name: string | null }>(sql, parseAttachment(src)?.hash ?? '')?.name ?? alt;
}

export interface FileText {
  src: string;
  name: string;
  text: string;
}

/** The text of each file that a note shows now. */
export function fileTextsIn(db: Database, doc: Node): FileText[] {
  const files = new Map<string, FileText>();
  doc.descendants((node) => {
    const src = node.attrs.src as string | undefined;
    const hash = src && parseAttachment(src)?.hash;
    if (!hash || files.has(hash)) return;
    const text = db.get<{ text: string }>('SELECT text FROM attachment_texts WHERE hash = ?', hash)?.text;
    if (text) files.set(hash, { src, name: fileNameOf(db, node), text });
  });
  return [...files.values()];
}
