import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { OcrLanguage } from '../../shared/api/files';
import { GlossError } from '../../shared/errors';
import { messages } from '../../shared/messages';
import { namesIn } from '../platform/disk';
import { bundledFile } from '../platform/paths';

export const BUILT_IN = 'eng';

export const languagesIn = (folder: string) => join(folder, 'ocr-languages');

export function languagePath(folder: string, code: string): string {
  return code === BUILT_IN
    ? bundledFile('extract/eng.traineddata.gz')
    : join(languagesIn(folder), `${code}.traineddata`);
}

export const codeOf = (fileName: string) => /^([a-z][\w-]{1,40})\.traineddata(?:\.gz)?$/i.exec(fileName)?.[1];

export function listLanguages(folder: string): OcrLanguage[] {
  const added = namesIn(languagesIn(folder))
    .sort()
    .flatMap((name) => codeOf(name) ?? []);
  return [...new Set([BUILT_IN, ...added])].map((code) => ({ code, isBuiltIn: code === BUILT_IN }));
}

export function removeLanguage(folder: string, code: string): void {
  if (code === BUILT_IN) throw new GlossError('invalid-request', messages.transfer.languageBuiltIn);
  rmSync(languagePath(folder, code), { force: true });
}
