import type { RequestLimits } from '@tidemark/query';

interface Growable<Array> {
  length: number;
  BYTES_PER_ELEMENT: number;
  set(values: Array): void;
}

/** Charges what one scope's results hold to its request, and gives it all back at the end. */
export class Memory {
  private bytes = 0;

  constructor(private readonly limits: RequestLimits) {}

  reserve(bytes: number): void {
    this.bytes += bytes;
    this.limits.reserve(bytes);
  }

  /** The array, or a longer copy if it has fewer than `length` elements. */
  grown<Array extends Growable<Array>>(array: Array, length: number): Array {
    if (length <= array.length) return array;
    const newLength = Math.max(length, 2 * array.length);
    this.reserve((newLength - array.length) * array.BYTES_PER_ELEMENT);
    const longer = new (array.constructor as new (length: number) => Array)(newLength);
    longer.set(array);
    return longer;
  }

  releaseAll(): void {
    this.limits.release(this.bytes);
    this.bytes = 0;
  }
}
