import notes from './001-notes.sql?raw';
import transfer from './002-transfer.sql?raw';
import schemaVersions from './003-schema-versions.sql?raw';

/** A notebook's format is the count of these that it has run. Append only: released ones never change. */
export const migrations: readonly string[] = [notes, transfer, schemaVersions];
