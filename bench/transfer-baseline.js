// The least that importing could do: read each file into stock FTS5, with no parsing, in one transaction.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';

const [folder, path] = process.argv.slice(2);
const db = new Sqlite(path).exec('CREATE VIRTUAL TABLE notes USING fts5 (text)');
const insert = db.prepare('INSERT INTO notes VALUES (?)');
db.transaction(() =>
  readdirSync(folder).forEach((name) => insert.run(readFileSync(join(folder, name), 'utf8'))),
)();
db.close();
