// Whole numbers from 0 to 2^53, seven bits to a byte, lowest first. A shift would cut them to 32 bits.

const MORE = 0x80;

export const DAMAGED = 'Stored figures are damaged. Run `tidemark rebuild`.';

type NumberArray = Uint8Array | Uint16Array | Int32Array | Float64Array;

interface ArrayType<Array> {
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): Array;
  BYTES_PER_ELEMENT: number;
}

export class ByteWriter {
  private buffer = Buffer.allocUnsafe(1024);
  length = 0;

  uint(value: number): void {
    this.reserve(8);
    let rest = value;
    while (rest >= MORE) {
      this.buffer[this.length++] = MORE | (rest & (MORE - 1));
      rest = Math.floor(rest / MORE);
    }
    this.buffer[this.length++] = rest;
  }

  int(value: number): void {
    this.uint(value < 0 ? -2 * value - 1 : 2 * value);
  }

  /** Writes bytes behind their length, so that a reader can step over them. */
  section(bytes: Uint8Array): void {
    this.uint(bytes.length);
    this.reserve(bytes.length);
    this.buffer.set(bytes, this.length);
    this.length += bytes.length;
  }

  /** Writes an array so that a reader can use it where it lies, which needs a position that suits its type. */
  array({ buffer, byteOffset, byteLength, BYTES_PER_ELEMENT }: NumberArray): void {
    this.reserve(byteLength + BYTES_PER_ELEMENT);
    while (this.length % BYTES_PER_ELEMENT) this.buffer[this.length++] = 0;
    this.buffer.set(new Uint8Array(buffer, byteOffset, byteLength), this.length);
    this.length += byteLength;
  }

  /** Hands over what was written, and starts afresh. */
  take(): Buffer {
    const bytes = Buffer.from(this.buffer.subarray(0, this.length));
    this.length = 0;
    return bytes;
  }

  private reserve(count: number): void {
    if (this.length + count <= this.buffer.length) return;
    this.buffer = Buffer.concat([this.buffer], 2 * (this.length + count));
  }
}

export class ByteReader {
  position = 0;

  constructor(private readonly bytes: Uint8Array) {}

  get buffer(): ArrayBufferLike {
    return this.bytes.buffer;
  }

  get isDone(): boolean {
    return this.position >= this.bytes.length;
  }

  /** Most numbers have one or two bytes. Kept this short, the method is inlined into every scan. */
  uint(): number {
    const first = this.bytes[this.position++] ?? MORE;
    if (first < MORE) return first;
    const second = this.bytes[this.position++] ?? MORE;
    const low = (first - MORE) | ((second & (MORE - 1)) << 7);
    return second < MORE ? low : this.rest(low);
  }

  int(): number {
    const value = this.uint();
    return value % 2 ? -(value + 1) / 2 : value / 2;
  }

  section(): Uint8Array {
    const end = this.uint() + this.position;
    const bytes = this.bytes.subarray(this.position, end);
    this.position = end;
    return bytes;
  }

  array<Array>(Type: ArrayType<Array>, length: number): Array {
    const width = Type.BYTES_PER_ELEMENT;
    const from = Math.ceil(this.position / width) * width;
    this.position = from + length * width;
    if (this.position > this.bytes.length) throw new Error(DAMAGED);
    // A driver may hand over a blob at any offset.
    const bytes = this.bytes.subarray(from, this.position);
    const aligned = bytes.byteOffset % width ? new Uint8Array(bytes) : bytes;
    return new Type(aligned.buffer, aligned.byteOffset, length);
  }

  private rest(low: number): number {
    let value = low;
    for (let weight = MORE * MORE; ; weight *= MORE) {
      const byte = this.bytes[this.position++];
      if (byte === undefined) throw new Error(DAMAGED);
      if (byte < MORE) return value + byte * weight;
      value += (byte - MORE) * weight;
    }
  }
}
