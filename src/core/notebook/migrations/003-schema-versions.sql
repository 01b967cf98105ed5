-- The version of the document schema that each row's JSON was written for. All earlier rows are of the first.
ALTER TABLE documents ADD COLUMN schema_version INTEGER NOT NULL DEFAULT 1;
ALTER TABLE steps ADD COLUMN schema_version INTEGER NOT NULL DEFAULT 1;
ALTER TABLE versions ADD COLUMN schema_version INTEGER NOT NULL DEFAULT 1;

ALTER TABLE notes RENAME COLUMN folded_version TO compacted_version;
