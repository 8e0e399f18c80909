/** Where arrays come from. Their contents are undefined until they are written. */
export interface Allocator {
  ints(length: number): Int32Array;
  numbers(length: number): Float64Array;
}

export const HEAP: Allocator = {
  ints: (length) => new Int32Array(length),
  numbers: (length) => new Float64Array(length),
};

const FIRST_BYTES = 1024 * 1024;

/** Memory that serves one segment after another, so that a scan of a year takes no more than that of a day. */
export class Scratch implements Allocator {
  private buffer = new ArrayBuffer(FIRST_BYTES);
  private used = 0;

  ints(length: number): Int32Array {
    const offset = this.take(4 * length);
    return new Int32Array(this.buffer, offset, length);
  }

  numbers(length: number): Float64Array {
    const offset = this.take(8 * length);
    return new Float64Array(this.buffer, offset, length);
  }

  /** Every array handed out so far becomes invalid. */
  reset(): void {
    this.used = 0;
  }

  private take(bytes: number): number {
    if (this.used + bytes > this.buffer.byteLength) {
      this.buffer = new ArrayBuffer(2 * Math.max(bytes, this.buffer.byteLength));
      this.used = 0;
    }
    const offset = this.used;
    this.used += 8 * Math.ceil(bytes / 8);
    return offset;
  }
}
