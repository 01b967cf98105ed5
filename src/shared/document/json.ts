/** A ProseMirror node or step, as its `toJSON` gives it. */
export type Json = Record<string, unknown>;

export function toJson(value: { toJSON(): unknown }): Json {
  return value.toJSON() as Json;
}
