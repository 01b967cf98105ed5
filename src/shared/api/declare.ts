import type * as v from 'valibot';

/** The worker thread that answers a call, or `host` for a call that the host answers itself. */
export type Server = 'notebook' | 'search' | 'lookup' | 'backups' | 'host';

interface Declaration<Schema extends v.GenericSchema, Result> {
  params: Schema;
  /** Never set. It carries the type of the result. */
  result?: { value: Result };
}

/** Starts declaring a call. A table accepts it only once `gives` or `givesNothing` has stated its result. */
export function takes<Schema extends v.GenericSchema>(params: Schema) {
  return {
    gives: <Result = never>(): Declaration<Schema, Result> => ({ params }),
    givesNothing: (): Declaration<Schema, void> => ({ params }),
  };
}

/** A table of calls that one worker answers. */
export function servedBy<
  By extends Server,
  Table extends Record<string, Declaration<v.GenericSchema, unknown>>,
>(server: By, table: Table) {
  const entries = Object.entries(table).map(([name, declaration]) => [name, { ...declaration, server }]);
  return Object.fromEntries(entries) as { [Name in keyof Table]: Table[Name] & { server: By } };
}
