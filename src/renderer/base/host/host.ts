import type { Platform } from '../../../shared/actions/shortcut';
import type { CallInput, CallName, CallResult } from '../../../shared/api/calls';
import type { HostEvent } from '../../../shared/api/events';
import type { DesktopBridge, Transport } from '../../../shared/api/transport';
import { fromReply, hasCode, type Reply } from '../../../shared/errors';
import { browserTransport } from './browser-transport';

declare global {
  interface Window {
    glossDesktop?: DesktopBridge;
  }
}

export const isDesktop = window.glossDesktop !== undefined;

const { userAgent } = navigator;
export const platform: Platform = /Mac|iPad/.test(userAgent)
  ? 'mac'
  : userAgent.includes('Windows')
    ? 'windows'
    : 'linux';

const desktopTransport = (bridge: DesktopBridge): Transport => ({
  ...bridge,
  send: async (name, params) => JSON.parse(await bridge.send(name, params)) as Reply,
  addressOf: (route) => route,
});

const transport = window.glossDesktop ? desktopTransport(window.glossDesktop) : browserTransport();

export async function call<Name extends CallName>(
  name: Name,
  params: CallInput<Name>,
): Promise<CallResult<Name>> {
  return fromReply(await transport.send(name, params)) as CallResult<Name>;
}

/** Says whether the host could take the files from where they are. */
export const importFilesInPlace = async (files: File[]) =>
  (await window.glossDesktop?.importFiles(files)) ?? false;

export const addressOf = (route: string) => transport.addressOf(route);

/** Corrections for a word: the system's if it checks spelling, and else those of the bundled English word list. */
export async function spellingsOf(word: string): Promise<string[]> {
  const systems = transport.systemSpellings?.(word) ?? [];
  if (systems.length > 0) return systems.slice(0, 5);
  try {
    return await call('spelling.suggest', { word });
  } catch (error) {
    // The list of notes reports a lost host. The menu that asked must still open, for Copy above all.
    if (hasCode(error, 'disconnected')) return [];
    throw error;
  }
}

const listeners = new Set<(event: HostEvent) => void>();

/** Returns a function that stops listening. */
export function onHostEvent<Type extends HostEvent['type']>(
  types: Type | Type[],
  listener: (event: Extract<HostEvent, { type: Type }>) => void,
): () => void {
  const wanted: string[] = [types].flat();
  const filtered = (event: HostEvent) => {
    if (wanted.includes(event.type)) listener(event as Extract<HostEvent, { type: Type }>);
  };
  listeners.add(filtered);
  return () => void listeners.delete(filtered);
}

export function onLibraryChange(listener: () => void): () => void {
  return onHostEvent(['library.changed', 'notebook.stale'], listener);
}

export function connectToHost(): void {
  transport.listen((event) => listeners.forEach((listener) => listener(event)));
}
