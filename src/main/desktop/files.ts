import { copyFile, mkdtemp, readdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { app, dialog, shell, type BrowserWindow } from 'electron';
import type { Handlers } from '../../shared/api';
import { GlossError } from '../../shared/errors';
import { DistinctNames, legalFileName, splitFileName } from '../../shared/file-names';
import { messages } from '../../shared/messages';
import { importExtensions } from '../../shared/transfer-api';
import { requireAttachment } from '../notebook/attachments';
import type { Services } from '../services';

// Opening any other kind of file may run it, so those are only shown in their folder.
const openable = new Set(
  `pdf txt md csv tsv json log rtf epub zip ics vcf docx xlsx pptx odt ods odp pages numbers key png jpg jpeg gif webp avif bmp
  heic tif tiff mp3 m4a wav flac ogg opus mp4 m4v mov mkv webm`.split(/\s+/),
);

/** Electron would start in Downloads each time. */
let lastFolder: string | undefined;
const startFolder = () => lastFolder ?? app.getPath('documents');

export async function chooseSavePath(window: BrowserWindow, name: string): Promise<string | undefined> {
  const [stem, extension] = splitFileName(name);
  const defaultPath = join(startFolder(), legalFileName(stem, extension));
  // Without one, Windows saves a name that was typed with no extension as it is.
  const filters = extension ? [{ name: extension.toUpperCase(), extensions: [extension] }] : [];
  const { canceled, filePath } = await dialog.showSaveDialog(window, { defaultPath, filters });
  if (canceled || !filePath) return undefined;
  lastFolder = dirname(filePath);
  return filePath;
}

export async function chooseFolder(window: BrowserWindow, buttonLabel: string): Promise<string | undefined> {
  const { filePaths } = await dialog.showOpenDialog(window, {
    defaultPath: startFolder(),
    buttonLabel,
    properties: ['openDirectory', 'createDirectory'],
  });
  lastFolder = filePaths[0] ?? lastFolder;
  return filePaths[0];
}

/** Only macOS has a dialog that takes both files and folders. */
async function chooseImports(window: BrowserWindow, isFolder: boolean): Promise<string[]> {
  const { button, fileKinds, allFiles } = messages.importing;
  const { filePaths } = await dialog.showOpenDialog(window, {
    defaultPath: startFolder(),
    buttonLabel: button,
    properties: [isFolder ? 'openDirectory' : 'openFile', 'multiSelections'],
    filters: isFolder
      ? []
      : [
          { name: fileKinds, extensions: importExtensions },
          { name: allFiles, extensions: ['*'] },
        ],
  });
  if (filePaths[0]) lastFolder = dirname(filePaths[0]);
  return filePaths;
}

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
      const copy = join(await mkdtemp(join(app.getPath('temp'), 'gloss-')), legalFileName(stem, extension));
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
