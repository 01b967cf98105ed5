import * as v from 'valibot';
import type { ActionId } from '../actions/catalogue';
import { momentPattern } from '../calendar/moment';
import { commandSchema } from '../menu/schema';
import { MAX_QUERY_LENGTH } from '../query/syntax';
import { servedBy, takes } from './declare';
import { nothing, text } from './fields';

export interface WebResult {
  title: string;
  snippet: string;
  url: string;
}

const moment = v.pipe(v.string(), v.regex(momentPattern));

export interface HostDescription {
  kind: 'desktop' | 'browser';
  version: string;
  /** The actions that the main process takes, as the last responder of the chain. */
  actions: ActionId[];
  /** With this, a page can go on with the next browser host on the same notebook. */
  resumeKey?: string;
}

/** What a host does outside the notebook. */
export const hostApi = servedBy('host', {
  'shell.showNotebook': takes(nothing).givesNothing(),
  'web.search': takes(v.object({ query: text(MAX_QUERY_LENGTH) })).gives<WebResult[]>(),
  'calendar.add': takes(
    v.object({ title: text(1_000), start: moment, end: v.optional(moment) }),
  ).givesNothing(),
  'share.showSheet': takes(v.object({ text: text(10_000_000) })).givesNothing(),
  'host.describe': takes(nothing).gives<HostDescription>(),
  'host.perform': takes(commandSchema).givesNothing(),
  'shell.open': takes(v.object({ url: text(100_000) })).givesNothing(),
  'clipboard.perform': takes(v.object({ operation: v.picklist(['cut', 'copy', 'paste']) })).givesNothing(),
});
