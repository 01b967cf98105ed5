import type { Reply } from '../errors';
import type { CallName } from './calls';
import type { HostEvent } from './events';

/** What carries calls and events between a window and its host. */
export interface Transport {
  send(name: CallName, params: unknown): Promise<Reply>;
  listen(listener: (event: HostEvent) => void): void;
  /** The address at which the page can load a route of its host. */
  addressOf(route: string): string;
  /** The system's corrections for a word, where it has a spelling checker that objects to it. */
  systemSpellings?(word: string): string[];
}

/** What the desktop's preload gives a page. Replies cross as JSON, which is far quicker to copy than a long note's objects. */
export interface DesktopBridge extends Pick<Transport, 'listen' | 'systemSpellings'> {
  send(name: CallName, params: unknown): Promise<string>;
  /** Imports dropped files from where they are, if the system says where that is. */
  importFiles(files: File[]): Promise<boolean>;
}
