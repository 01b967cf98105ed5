import * as v from 'valibot';
import { GlossError, toReply, type Reply } from '../errors';
import { messages } from '../messages';
import { api, type CallName, type Handlers } from './calls';

/** Checks a call from a window, which is never trusted, and hands it to its handler. */
export function dispatch(handlers: Partial<Handlers>, name: unknown, input: unknown): Promise<Reply> {
  return toReply(() => {
    if (typeof name !== 'string' || !Object.hasOwn(handlers, name)) {
      throw new GlossError('unsupported', messages.host.unknownCall(String(name)));
    }
    const parsed = v.safeParse(api[name as CallName].params, input, { abortEarly: true });
    if (!parsed.success) {
      const [issue] = parsed.issues;
      throw new GlossError(
        'invalid-request',
        messages.host.invalidCall(name, v.getDotPath(issue), issue.message),
      );
    }
    return (handlers[name as CallName] as (params: unknown) => unknown)(parsed.output);
  });
}
