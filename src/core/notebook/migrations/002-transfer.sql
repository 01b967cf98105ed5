CREATE TABLE import_runs (
  key INTEGER PRIMARY KEY AUTOINCREMENT,
  id TEXT NOT NULL UNIQUE
) STRICT;

-- Zero for a note that was imported before runs were recorded.
ALTER TABLE imports ADD COLUMN run_key INTEGER NOT NULL DEFAULT 0;

CREATE INDEX imports_by_run ON imports (run_key);
CREATE INDEX imports_by_content ON imports (content_hash, run_key);

-- The text within each attachment. The pending rows are the queue of work, so that outlives a restart.
CREATE TABLE attachment_texts (
  hash TEXT PRIMARY KEY,
  -- What an imported file was called, which a picture's node does not say.
  name TEXT,
  state TEXT NOT NULL DEFAULT 'pending',
  -- Some of it came from OCR, so another language may find more.
  is_recognised INTEGER NOT NULL DEFAULT 0,
  -- How far a reading has come, and how often it has been started from there.
  pages_read INTEGER NOT NULL DEFAULT 0,
  attempts INTEGER NOT NULL DEFAULT 0,
  partial TEXT NOT NULL DEFAULT '',
  text TEXT NOT NULL DEFAULT ''
) STRICT;

CREATE INDEX attachment_texts_pending ON attachment_texts (state) WHERE state = 'pending';

INSERT INTO attachment_texts (hash) SELECT DISTINCT hash FROM note_files;

CREATE TRIGGER file_used AFTER INSERT ON note_files BEGIN
  INSERT OR IGNORE INTO attachment_texts (hash) VALUES (new.hash);
END;

CREATE TRIGGER file_unused AFTER DELETE ON note_files
WHEN NOT EXISTS (SELECT 1 FROM note_files WHERE hash = old.hash) BEGIN
  DELETE FROM attachment_texts WHERE hash = old.hash;
END;

CREATE TRIGGER file_read AFTER UPDATE OF text ON attachment_texts WHEN new.text != old.text BEGIN
  INSERT OR REPLACE INTO changes (note_key) SELECT note_key FROM note_files WHERE hash = new.hash;
END;
