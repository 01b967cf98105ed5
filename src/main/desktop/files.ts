import { copyFile, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { shell, type BrowserWindow } from 'electron';
import type { Handlers } from '../../shared/api/calls';
import { GlossError } from '../../shared/errors';
import { DistinctNames, legalFileName, splitFileName } from '../../shared/files/names';
import { messages } from '../../shared/messages';
import type { Services } from '../host/services';
import { requireAttachment } from '../platform/attachment-files';
import { chooseFolder, chooseImports, chooseSavePath } from './system/file-dialogs';
import { temporaryPath } from './temporary-path';

// Opening any other kind of file may run it, so those are only shown in their folder.
const openable = new Set(
  `pdf txt md csv tsv json log rtf epub zip ics vcf docx xlsx pptx odt ods odp pages numbers key png jpg jpeg gif webp avif bmp
  heic tif tiff mp3 m4a wav flac ogg opus mp4 m4v mov mkv webm`.split(/\s+/),
);

async function openPath(path: string): Promise<void> {
  const problem = await shell.openPath(path);
  if (problem) throw new GlossError('failed', messages.links.openFailed(path, problem));
}

/** The calls that hand files to the user or to other apps. */
export function fileCalls(window: BrowserWindow, { folder, exportFiles, startImport, setMirror }: Services) {
  return {
    // A copy, so that another app cannot change what is stored.
    'attachment.open': async ({ src, name }) => {
      const [stem, extension] = splitFileName(name);
      const copy = await temporaryPath(legalFileName(stem, extension));
      await copyFile(requireAttachment(folder, src, name), copy);
      if (openable.has(extension)) await openPath(copy);
      else shell.showItemInFolder(copy);
    },
    'attachment.save': async ({ src, name }) => {
      const source = requireAttachment(folder, src, name);
      const path = await chooseSavePath(window, name);
      if (path) await copyFile(source, path);
    },
    'export.notes': async (params) => {
      const parent = await chooseFolder(window, messages.transfer.exportButton);
      if (!parent) return null;
      const path = join(
        parent,
        new DistinctNames(await readdir(parent)).take(messages.transfer.exportName, ''),
      );
      return { ...(await exportFiles({ ...params, path, asZip: false })), location: path };
    },
    'import.choose': async ({ isFolder }) => {
      const paths = await chooseImports(window, isFolder);
      if (paths.length > 0) startImport(paths);
    },
    'mirror.choose': async () => {
      const path = await chooseFolder(window, messages.mirror.chooseButton);
      if (path) await setMirror(path);
    },
    'shell.showNotebook': () => openPath(folder),
  } satisfies Partial<Handlers>;
}
