import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { app, dialog, type BrowserWindow } from 'electron';
import { importExtensions } from '../../../shared/api/transfer';
import { legalFileName, splitFileName } from '../../../shared/files/names';
import { messages } from '../../../shared/messages';

/** Electron would start in Downloads each time. */
let lastFolder: string | undefined;

function startFolder(): string {
  try {
    return lastFolder ?? app.getPath('documents');
  } catch {
    // Windows has no such folder while it is redirected to a drive that is away. The dialog must open all the same.
    return homedir();
  }
}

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
export async function chooseImports(window: BrowserWindow, isFolder: boolean): Promise<string[]> {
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
