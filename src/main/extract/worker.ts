import { mkdirSync, renameSync } from 'node:fs';
import { basename } from 'node:path';
import type { ReadingJob } from '../../core/notebook/attachment-texts';
import { GlossError } from '../../shared/errors';
import { messages } from '../../shared/messages';
import { answerCalls, folder } from '../workers/serve';
import { FileReader } from './file-reader';
import { BUILT_IN, codeOf, languagePath, languagesIn } from './languages';

/** A file is a language only if the engine starts with it. */
async function checkedCode(path: string): Promise<string> {
  const { Ocr } = await import('./ocr');
  const code = codeOf(basename(path));
  const refusal = (cause?: unknown) =>
    new GlossError('invalid-request', messages.transfer.notALanguage(basename(path)), { cause });
  if (code === BUILT_IN) throw new GlossError('invalid-request', messages.transfer.languageBuiltIn);
  if (!code) throw refusal();
  const engine = await Ocr.start(new Map([[code, path]])).catch((error: unknown) =>
    Promise.reject(refusal(error)),
  );
  if (!engine) throw refusal();
  return code;
}

const reader = new FileReader(folder);

const calls = {
  read: (job: ReadingJob) => reader.read(job),
  async addLanguages({ paths }: { paths: string[] }) {
    const checked = new Map<string, string>();
    for (const path of paths) checked.set(await checkedCode(path), path);
    mkdirSync(languagesIn(folder), { recursive: true });
    for (const [code, path] of checked) renameSync(path, languagePath(folder, code));
  },
};

export type ExtractWorker = typeof calls;

answerCalls(() => calls);
