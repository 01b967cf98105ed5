import type { HostEvent } from '../../shared/api/events';
import type { Reply } from '../../shared/errors';
import type { Language } from '../../shared/locale/languages';

/** A worker's calls, by name. Each takes one argument at most. */
export type WorkerCalls = Record<string, (params: never) => unknown>;

/** What a host asks of a worker. Errors cross as replies, since a thread would drop their codes. */
export interface WorkerEnd {
  /** `language` is the one for the worker's messages. */
  call(name: string, params: unknown, language: Language): Promise<Reply>;
  close(): Promise<Reply>;
}

export interface HostEnd {
  emit(event: HostEvent): void;
}
