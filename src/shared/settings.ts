import * as v from 'valibot';

export const settingsSchema = v.object({
  lastNoteId: v.nullable(v.string()),
});

export type Settings = v.InferOutput<typeof settingsSchema>;

export const defaultSettings: Settings = {
  lastNoteId: null,
};
