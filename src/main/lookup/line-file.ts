import { closeSync, fstatSync, openSync, readSync } from 'node:fs';

const CHUNK_SIZE = 1_024;
const NEWLINE = 0x0a;

/**
 * A text file that is read a line at a time by position, so that a dictionary is never loaded whole.
 * A look-up is hundreds of tiny reads, which cost far less in place than through the thread pool.
 */
export class LineFile {
  private constructor(
    private readonly descriptor: number,
    private readonly size: number,
  ) {}

  static use<Result>(path: string, work: (file: LineFile) => Result): Result {
    const descriptor = openSync(path, 'r');
    try {
      return work(new LineFile(descriptor, fstatSync(descriptor).size));
    } finally {
      closeSync(descriptor);
    }
  }

  lineAt(position: number): string {
    return this.bytesToLineEnd(position).toString();
  }

  /** The line that starts with `prefix`, in a file whose lines are sorted by their bytes. */
  findSorted(prefix: string): string | undefined {
    let low = 0;
    let high = this.size;
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      const start = middle === 0 ? 0 : middle + this.bytesToLineEnd(middle - 1).length;
      const line = this.lineAt(start);
      if (line.startsWith(prefix)) return line;
      if (start < this.size && line < prefix) low = start + 1;
      else high = middle;
    }
    return undefined;
  }

  private bytesToLineEnd(position: number): Buffer {
    for (let length = CHUNK_SIZE; ; length *= 4) {
      const buffer = Buffer.alloc(length);
      const bytesRead = readSync(this.descriptor, buffer, 0, length, position);
      const end = buffer.indexOf(NEWLINE);
      if (end >= 0 || bytesRead < length) return buffer.subarray(0, end >= 0 ? end : bytesRead);
    }
  }
}
