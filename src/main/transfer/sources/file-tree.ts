import { GlossError, messageOf, systemCodeOf } from '../../../shared/errors';
import { messages } from '../../../shared/messages';

/** These tell an Obsidian vault and Joplin's export. Both apps show each line of Markdown as a line. */
export const LINE_KEEPING_FOLDERS = ['.obsidian', '_resources'];

/** A folder or an archive to import from. Paths are within it, with forward slashes. Nothing else can be reached. */
export interface FileTree {
  paths: string[];
  /** How many of a path's first folders only wrap the notes, and so are not tags. */
  wrapperDepth: number;
  /** It has one of `LINE_KEEPING_FOLDERS`. */
  keepsLines: boolean;
  /** Set when an archive did not say how its names are encoded. */
  guessedEncoding?: string;
  /** A file that is not among the paths, but that a note may use. */
  findUnlisted?(path: string): string | undefined;
  /** The file as a report names it. */
  shown(path: string): string;
  /** A key that identifies the file, in this import and in any later one. */
  source(path: string): string;
  /** Its own path on the disk, if it has one. */
  onDisk?(path: string): string;
  stat(path: string): { size: number; modifiedAt: number };
  read(path: string): Buffer | Promise<Buffer>;
  stream(path: string): AsyncIterable<Buffer>;
}

/** A failure to read a source, which must not pass for a failure to write the notebook. */
export function unreadable(error: unknown): GlossError {
  if (error instanceof GlossError) return error;
  const code = systemCodeOf(error);
  const { notFound, notPermitted, unreadable: otherwise } = messages.transfer;
  const reason = code === 'ENOENT' ? notFound : /^E(?:ACCES|PERM)$/.test(code) ? notPermitted : undefined;
  return new GlossError('unreadable', reason ?? otherwise(messageOf(error)), { cause: error });
}
