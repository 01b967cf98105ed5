import * as v from 'valibot';

export const text = (maxLength: number) => v.pipe(v.string(), v.maxLength(maxLength));
export const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
export const id = v.pipe(v.string(), v.regex(/^[\w-]{1,64}$/));
export const json = v.record(v.string(), v.unknown());
export const nothing = v.object({});

export const MAX_PAGE_SIZE = 100_000;

const scope = v.variant('kind', [
  v.object({ kind: v.picklist(['all', 'pinned', 'trash']) }),
  v.object({ kind: v.literal('tag'), label: text(1_000) }),
]);

export const page = {
  scope: v.optional(scope, { kind: 'all' }),
  offset: v.optional(count, 0),
  limit: v.optional(v.pipe(count, v.maxValue(MAX_PAGE_SIZE)), 50),
};
