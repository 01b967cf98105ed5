import * as v from 'valibot';
import type { StoredFile } from '../files/attachments';
import { servedBy, takes } from './declare';
import { id, nothing, text } from './fields';

export const UPLOAD_CHUNK_BYTES = 3 * 2 ** 20;
const storedFile = v.object({ src: text(100), name: text(1_000) });

export interface AttachmentText {
  /** `none` is a file without text, or of a kind that is not read. */
  state: 'pending' | 'done' | 'damaged' | 'encrypted' | 'too-large' | 'none';
  text: string;
}

export interface OcrLanguage {
  /** Tesseract's code for the language, such as `eng` or `chi_sim`. */
  code: string;
  isBuiltIn: boolean;
}

/** Attachments, uploads, and the languages in which pictures are read. */
export const filesApi = servedBy('host', {
  'attachment.add': takes(v.object({ uploadId: id, name: text(1_000) })).gives<StoredFile>(),
  'attachment.fetch': takes(v.object({ url: text(100_000) })).gives<StoredFile>(),
  'attachment.open': takes(storedFile).givesNothing(),
  'attachment.save': takes(storedFile).givesNothing(),
  /** Adds bytes, in Base64, to a file of an upload. Another call then uses the upload, and clears it away. */
  'upload.append': takes(
    v.object({ uploadId: id, name: text(255), data: text((UPLOAD_CHUNK_BYTES / 3) * 4) }),
  ).givesNothing(),
  'ocr.languages': takes(nothing).gives<OcrLanguage[]>(),
  /** From files such as `deu.traineddata`, gzipped or not. */
  'ocr.addLanguage': takes(v.object({ uploadId: id })).gives<OcrLanguage[]>(),
  'ocr.removeLanguage': takes(v.object({ code: id })).gives<OcrLanguage[]>(),
});
