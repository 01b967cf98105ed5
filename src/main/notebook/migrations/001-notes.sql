-- What a list shows stands apart from the documents, so listing never reads them.
CREATE TABLE notes (
  key INTEGER PRIMARY KEY,
  id TEXT NOT NULL UNIQUE,
  title TEXT NOT NULL,
  preview TEXT NOT NULL,
  created_at INTEGER NOT NULL,
  edited_at INTEGER NOT NULL,
  pinned INTEGER NOT NULL DEFAULT 0,
  trashed_at INTEGER,
  -- The count of all steps taken, and of those that the stored document includes.
  version INTEGER NOT NULL DEFAULT 0,
  folded_version INTEGER NOT NULL DEFAULT 0
) STRICT;

CREATE INDEX notes_in_list_order ON notes (pinned DESC, edited_at DESC, key DESC) WHERE trashed_at IS NULL;
CREATE INDEX notes_in_trash ON notes (trashed_at DESC) WHERE trashed_at IS NOT NULL;
CREATE INDEX notes_unfolded ON notes (key) WHERE version > folded_version;

CREATE TABLE documents (
  note_key INTEGER PRIMARY KEY REFERENCES notes ON DELETE CASCADE,
  doc TEXT NOT NULL,
  -- The YAML that an imported file opened with, as it was written.
  front_matter TEXT
) STRICT;

CREATE TABLE steps (
  note_key INTEGER NOT NULL REFERENCES notes ON DELETE CASCADE,
  -- The note's version once this step is taken.
  version INTEGER NOT NULL,
  client_id TEXT NOT NULL,
  step TEXT NOT NULL,
  PRIMARY KEY (note_key, version)
) STRICT;

CREATE TABLE imports (
  note_key INTEGER PRIMARY KEY REFERENCES notes ON DELETE CASCADE,
  source TEXT NOT NULL,
  content_hash TEXT NOT NULL
) STRICT;

CREATE INDEX imports_by_source ON imports (source);

CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;

-- The version of each set of tables that can be rebuilt from the documents.
CREATE TABLE derived_versions (name TEXT PRIMARY KEY, version INTEGER NOT NULL) STRICT;
