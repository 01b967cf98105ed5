import type { Transform } from 'prosemirror-transform';
import type { Json } from './json';

/** Takes documents from one version of the schema to the next. A version that only adds nodes needs none of the parts. */
export interface DocumentMigration {
  /**
   * Gives the JSON of one node or mark its new names and attributes. Its size must stay the same, so that the positions
   * in old steps still hold. It runs on stored documents, history, and the content of steps.
   */
  rename?(item: Json): Json;
  /** The same for a step that names an attribute itself. */
  renameStep?(step: Json): Json;
  /**
   * Changes content in ways that move positions, such as turning marked text into a node. It is stored as steps when
   * the note is next opened, so it merges like any edit. The content must be valid without it.
   */
  rewrite?(transform: Transform): void;
}

/** Add one for every change to the schema. Append only: released ones never change. */
export const documentMigrations: readonly DocumentMigration[] = [];
