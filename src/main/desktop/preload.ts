import { contextBridge, ipcRenderer, webFrame, webUtils } from 'electron';
import type { HostEvent } from '../../shared/api/events';
import type { DesktopBridge } from '../../shared/api/transport';
import { CALL_CHANNEL, DROP_CHANNEL, EVENT_CHANNEL } from './system/channels';

/** Empty for a file that the page has made itself. */
function pathOf(file: File): string {
  // Electron had no `webUtils` before version 29.
  const utilities = webUtils as typeof webUtils | undefined;
  if (!(file instanceof File)) return '';
  return utilities ? utilities.getPathForFile(file) : ((file as { path?: string }).path ?? '');
}

const bridge: DesktopBridge = {
  send: (name, params) => ipcRenderer.invoke(CALL_CHANNEL, name, params),
  listen: (listener) => void ipcRenderer.on(EVENT_CHANNEL, (_ipcEvent, event: HostEvent) => listener(event)),
  async importFiles(files) {
    const paths = files.map(pathOf);
    if (paths.includes('')) return false;
    await ipcRenderer.invoke(DROP_CHANNEL, paths);
    return true;
  },
  systemSpellings: (word) => (webFrame.isWordMisspelled(word) ? webFrame.getWordSuggestions(word) : []),
};

contextBridge.exposeInMainWorld('glossDesktop', bridge);
