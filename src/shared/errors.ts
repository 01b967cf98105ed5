export type ErrorCode =
  | 'invalid-request'
  | 'unsupported'
  | 'not-found'
  | 'out-of-step'
  /** The window has a later version of the note than the notebook, which was restored from a backup. */
  | 'rolled-back'
  | 'unreadable'
  | 'too-large'
  | 'notebook-locked'
  | 'notebook-unwritable'
  | 'notebook-too-new'
  | 'notebook-damaged'
  | 'disconnected'
  | 'failed';

/** An error whose message is fit to show to a user, and whose code a program can act on. */
export class GlossError extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
    this.name = 'GlossError';
  }
}

/** A result or an error as plain data: threads, IPC and HTTP all drop an Error's own fields. */
export type Reply<Value = unknown> =
  { ok: true; value: Value } | { ok: false; error: { code: ErrorCode; message: string } };

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

export function hasCode(error: unknown, code: ErrorCode): boolean {
  return error instanceof GlossError && error.code === code;
}

export async function toReply<Value>(work: () => Value | Promise<Value>): Promise<Reply<Value>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    const code = error instanceof GlossError ? error.code : 'failed';
    return { ok: false, error: { code, message: messageOf(error) } };
  }
}

export function fromReply<Value>(reply: Reply<Value>): Value {
  if (reply.ok) return reply.value;
  throw new GlossError(reply.error.code, reply.error.message);
}

/** The code that Node or SQLite gave an error, such as `ENOENT`, or an empty string. */
export function systemCodeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

/** An error's message, without the code, the call and the paths that Node puts around it. */
export const systemReasonOf = (error: unknown) => messageOf(error).replace(/^E[A-Z]+: ([^,]+),.*/s, '$1');
