import { contextBridge, ipcRenderer, webFrame } from 'electron';
import type { HostEvent, Transport } from '../../shared/api';
import { CALL_CHANNEL, EVENT_CHANNEL } from './channels';

const transport: Transport = {
  send: (name, params) => ipcRenderer.invoke(CALL_CHANNEL, name, params),
  listen: (listener) => void ipcRenderer.on(EVENT_CHANNEL, (_ipcEvent, event: HostEvent) => listener(event)),
  addressOf: (route) => route,
  systemSpellings: (word) => (webFrame.isWordMisspelled(word) ? webFrame.getWordSuggestions(word) : []),
};

contextBridge.exposeInMainWorld('glossDesktop', transport);
