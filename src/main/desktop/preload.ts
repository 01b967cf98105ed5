import { contextBridge, ipcRenderer, webFrame } from 'electron';
import type { DesktopBridge, HostEvent } from '../../shared/api';
import { CALL_CHANNEL, EVENT_CHANNEL } from './channels';

const bridge: DesktopBridge = {
  send: (name, params) => ipcRenderer.invoke(CALL_CHANNEL, name, params),
  listen: (listener) => void ipcRenderer.on(EVENT_CHANNEL, (_ipcEvent, event: HostEvent) => listener(event)),
  systemSpellings: (word) => (webFrame.isWordMisspelled(word) ? webFrame.getWordSuggestions(word) : []),
};

contextBridge.exposeInMainWorld('glossDesktop', bridge);
