-- What a list shows stands apart from the documents, so listing never reads them.
CREATE TABLE notes (
  key INTEGER PRIMARY KEY,
  id TEXT NOT NULL UNIQUE,
  title TEXT NOT NULL,
  -- The title without case or accents, by which links find it.
  title_key TEXT NOT NULL,
  preview TEXT NOT NULL,
  created_at INTEGER NOT NULL,
  edited_at INTEGER NOT NULL,
  pinned INTEGER NOT NULL DEFAULT 0,
  trashed_at INTEGER,
  -- The count of all steps taken, and of those that the stored document includes.
  version INTEGER NOT NULL DEFAULT 0,
  folded_version INTEGER NOT NULL DEFAULT 0
) STRICT;

CREATE INDEX notes_in_list_order ON notes (pinned DESC, edited_at DESC, key DESC, trashed_at)
WHERE trashed_at IS NULL;
CREATE INDEX notes_in_created_order ON notes (pinned DESC, created_at DESC, key DESC, trashed_at)
WHERE trashed_at IS NULL;
CREATE INDEX notes_in_title_order ON notes (pinned DESC, title_key, key, trashed_at) WHERE trashed_at IS NULL;
CREATE INDEX notes_in_trash ON notes (trashed_at DESC) WHERE trashed_at IS NOT NULL;
CREATE INDEX notes_by_title ON notes (title_key);
CREATE INDEX notes_by_edit ON notes (edited_at DESC) WHERE trashed_at IS NULL;
CREATE INDEX notes_unfolded ON notes (key) WHERE version > folded_version;

CREATE TABLE documents (
  note_key INTEGER PRIMARY KEY REFERENCES notes ON DELETE CASCADE,
  -- When the last edit that it includes was made.
  edited_at INTEGER NOT NULL,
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

CREATE TABLE note_tags (
  tag TEXT NOT NULL,
  note_key INTEGER NOT NULL REFERENCES notes ON DELETE CASCADE,
  label TEXT NOT NULL,
  -- False for a tag that the note has only through one nested in it.
  is_own INTEGER NOT NULL,
  PRIMARY KEY (tag, note_key)
) STRICT, WITHOUT ROWID;

CREATE INDEX note_tags_by_note ON note_tags (note_key);

-- A target is a note's id, or `title:` and a title's key.
CREATE TABLE note_links (
  target TEXT NOT NULL,
  note_key INTEGER NOT NULL REFERENCES notes ON DELETE CASCADE,
  PRIMARY KEY (target, note_key)
) STRICT, WITHOUT ROWID;

CREATE INDEX note_links_by_note ON note_links (note_key);

-- Where a link by title leads once its note has been renamed.
CREATE TABLE former_titles (
  target TEXT PRIMARY KEY,
  note_key INTEGER NOT NULL REFERENCES notes ON DELETE CASCADE
) STRICT, WITHOUT ROWID;

CREATE INDEX former_titles_by_note ON former_titles (note_key);

-- Every attachment that a note has ever had, since its history may still show it.
CREATE TABLE note_files (
  hash TEXT NOT NULL,
  note_key INTEGER NOT NULL REFERENCES notes ON DELETE CASCADE,
  PRIMARY KEY (hash, note_key)
) STRICT, WITHOUT ROWID;

CREATE INDEX note_files_by_note ON note_files (note_key);

CREATE TABLE versions (
  id INTEGER PRIMARY KEY,
  note_key INTEGER NOT NULL REFERENCES notes ON DELETE CASCADE,
  edited_at INTEGER NOT NULL,
  kept_at INTEGER NOT NULL,
  -- It was kept because much of it was about to be deleted.
  precedes_loss INTEGER NOT NULL,
  -- The document's JSON, compressed with zlib.
  doc BLOB NOT NULL
) STRICT;

CREATE INDEX versions_by_note ON versions (note_key, edited_at);

-- Each note's latest change, in order, for the search index to follow. An erased note keeps its row. The stamp is
-- random, so an index that was made from another copy of the notebook can tell which notes differ.
CREATE TABLE changes (
  revision INTEGER PRIMARY KEY AUTOINCREMENT,
  note_key INTEGER NOT NULL UNIQUE,
  stamp INTEGER NOT NULL DEFAULT (random() >> 12)
) STRICT;

CREATE TRIGGER note_added AFTER INSERT ON notes BEGIN
  INSERT OR REPLACE INTO changes (note_key) VALUES (new.key);
END;

CREATE TRIGGER note_changed AFTER UPDATE OF version, pinned, trashed_at, created_at, edited_at ON notes BEGIN
  INSERT OR REPLACE INTO changes (note_key) VALUES (new.key);
END;

CREATE TRIGGER note_erased AFTER DELETE ON notes BEGIN
  INSERT OR REPLACE INTO changes (note_key) VALUES (old.key);
END;
