interface ArrayType<Numbers> {
  new (buffer: ArrayBuffer, byteOffset: number, length: number): Numbers;
  BYTES_PER_ELEMENT: number;
}

const MOST_KEPT_BYTES = 8 * 2 ** 20;

/** Memory for the arrays of one search at a time. Fresh memory for each would take as long as the search itself. */
export class Scratch {
  private buffer = new ArrayBuffer(0);
  private used = 0;

  /** An array of zeros, which lasts until the next `reset`. */
  take<Numbers>(Type: ArrayType<Numbers>, length: number): Numbers {
    const bytes = Math.ceil((length * Type.BYTES_PER_ELEMENT) / 8) * 8;
    const start = this.used;
    this.used += bytes;
    if (this.used > this.buffer.byteLength) return new Type(new ArrayBuffer(bytes), 0, length);
    new Uint8Array(this.buffer, start, bytes).fill(0);
    return new Type(this.buffer, start, length);
  }

  reset(): void {
    const wanted = Math.min(this.used, MOST_KEPT_BYTES);
    if (wanted > this.buffer.byteLength) this.buffer = new ArrayBuffer(wanted);
    this.used = 0;
  }
}
