import * as v from 'valibot';
import { backupsApi } from './backups';
import type { Server } from './declare';
import { desktopApi } from './desktop';
import { filesApi } from './files';
import { hostApi } from './host';
import { lookupApi } from './lookup';
import { notebookApi } from './notebook';
import { searchApi } from './search';
import { transferApi } from './transfer';

/** Every call that a window can make. */
export const api = {
  ...notebookApi,
  ...searchApi,
  ...lookupApi,
  ...backupsApi,
  ...transferApi,
  ...filesApi,
  ...hostApi,
  ...desktopApi,
};

type Api = typeof api;

export type CallName = keyof Api;
export type CallInput<Name extends CallName> = v.InferInput<Api[Name]['params']>;
export type CallParams<Name extends CallName> = v.InferOutput<Api[Name]['params']>;
export type CallResult<Name extends CallName> = NonNullable<Api[Name]['result']>['value'];

export type CallOf<By extends Server> = {
  [Name in CallName]: Api[Name]['server'] extends By ? Name : never;
}[CallName];

export function callsOf<By extends Server>(server: By): CallOf<By>[] {
  return (Object.keys(api) as CallName[]).filter((name): name is CallOf<By> => api[name].server === server);
}

export type Call = <Name extends CallName>(name: Name, params: CallInput<Name>) => Promise<CallResult<Name>>;

export type Handlers<Names extends CallName = CallName> = {
  [Name in Names]: (params: CallParams<Name>) => CallResult<Name> | Promise<CallResult<Name>>;
};
