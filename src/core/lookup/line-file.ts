import type { RandomAccessFile } from '../ports';

const CHUNK_SIZE = 1_024;
const NEWLINE = 0x0a;

/** A text file that is read a line at a time by position, so that a dictionary is never loaded whole. */
export class LineFile {
  private readonly decoder = new TextDecoder();

  private constructor(private readonly file: RandomAccessFile) {}

  /** Closes the file when the work is done. */
  static use<Result>(file: RandomAccessFile, work: (lines: LineFile) => Result): Result {
    try {
      return work(new LineFile(file));
    } finally {
      file.close();
    }
  }

  lineAt(position: number): string {
    return this.decoder.decode(this.bytesToLineEnd(position));
  }

  /** The line that starts with `prefix`, in a file whose lines are sorted by their bytes. */
  findSorted(prefix: string): string | undefined {
    let low = 0;
    let high = this.file.size;
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      const start = middle === 0 ? 0 : middle + this.bytesToLineEnd(middle - 1).length;
      const line = this.lineAt(start);
      if (line.startsWith(prefix)) return line;
      if (start < this.file.size && line < prefix) low = start + 1;
      else high = middle;
    }
    return undefined;
  }

  private bytesToLineEnd(position: number): Uint8Array {
    for (let length = CHUNK_SIZE; ; length *= 4) {
      const bytes = this.file.read(position, length);
      const end = bytes.indexOf(NEWLINE);
      if (end >= 0) return bytes.subarray(0, end);
      if (bytes.length < length) return bytes;
    }
  }
}
