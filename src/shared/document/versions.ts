import type { Node } from 'prosemirror-model';
import { Transform } from 'prosemirror-transform';
import type { Json } from './json';
import { documentMigrations, type DocumentMigration } from './migrations';
import { schema } from './schema';

/** The version of documents that were stored or sent before the schema had versions. */
export const FIRST_SCHEMA_VERSION = 1;
export const SCHEMA_VERSION = FIRST_SCHEMA_VERSION + documentMigrations.length;

const migrationsAfter = (version: number) => documentMigrations.slice(version - FIRST_SCHEMA_VERSION);

const isJson = (value: unknown): value is Json => typeof value === 'object' && value !== null;

/** Where a step or a node holds further nodes and marks. */
const containers = ['slice', 'mark', 'content', 'marks'];

function renameWithin(json: Json, migration: DocumentMigration): Json {
  const renamed = { ...json };
  const rename = (item: unknown) => (isJson(item) ? renameWithin(item, migration) : item);
  for (const name of containers) {
    const inner = json[name];
    if (inner !== undefined) renamed[name] = Array.isArray(inner) ? inner.map(rename) : rename(inner);
  }
  if ('stepType' in json) return migration.renameStep?.(renamed) ?? renamed;
  return 'type' in json ? (migration.rename?.(renamed) ?? renamed) : renamed;
}

/** A document or step of an older schema, in today's names. No position moves. */
export function inCurrentNames(json: Json, version: number): Json {
  return migrationsAfter(version)
    .filter((migration) => 'rename' in migration || 'renameStep' in migration)
    .reduce(renameWithin, json);
}

/** The edits that finish migrating a document that is already in today's names. */
export function pendingRewrites(doc: Node, version: number): Transform {
  const transform = new Transform(doc);
  for (const migration of migrationsAfter(version)) migration.rewrite?.(transform);
  return transform;
}

function collectUnknown(item: unknown, found: Set<string>): void {
  if (Array.isArray(item)) {
    for (const inner of item) collectUnknown(inner, found);
  } else if (isJson(item)) {
    if (isJson(item.attrs)) {
      const name = String(item.type);
      const known = (schema.nodes[name] ?? schema.marks[name])?.spec.attrs ?? {};
      for (const attribute in item.attrs) if (!(attribute in known)) found.add(`${name}.${attribute}`);
    }
    for (const name of containers) collectUnknown(item[name], found);
  }
}

/** The attributes in a document or some steps that the schema lacks. ProseMirror would drop them without a word. */
export function unknownAttributes(json: Json | Json[]): string[] {
  const found = new Set<string>();
  collectUnknown(json, found);
  return [...found];
}
