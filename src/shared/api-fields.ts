import * as v from 'valibot';

export const text = (maxLength: number) => v.pipe(v.string(), v.maxLength(maxLength));
export const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
export const id = v.pipe(v.string(), v.regex(/^[\w-]{1,64}$/));
export const json = v.record(v.string(), v.unknown());
export const nothing = v.object({});
