import { ByteReader, ByteWriter } from '../bytes';
import {
  decodeInts,
  decodeNumbers,
  decodeNumbersAt,
  decodeTexts,
  encodeInts,
  encodeNumbers,
  encodeTexts,
} from './codec';
import type { Allocator } from './scratch';
import {
  type ColumnDefinition,
  columnKey,
  COLUMNS,
  type RowCounts,
  Segment,
  type TableName,
  type TextColumn,
} from './segment';

/** The blob that holds a segment's small columns, so that a quiet day is one row and not sixty. */
export const PACK = 'pack';
const MAX_PACKED_BYTES = 1024;

export interface SegmentBlobs {
  counts: RowCounts;
  /** By name: a column's key, or PACK. */
  blobs: Map<string, Uint8Array>;
}

function encodeColumn(segment: Segment, { table, name, form }: ColumnDefinition): Buffer | undefined {
  if (segment.counts[table] === 0) return undefined;
  if (form === 'ints') return encodeInts(segment.readInts(table, name));
  return form === 'numbers'
    ? encodeNumbers(segment.readNumbers(table, name))
    : encodeTexts(segment.readTexts(table, name));
}

export function encodeSegment(segment: Segment): SegmentBlobs {
  const blobs = new Map<string, Uint8Array>();
  const packed = new Map<string, Uint8Array>();
  for (const column of COLUMNS) {
    const bytes = encodeColumn(segment, column);
    if (bytes) (bytes.length > MAX_PACKED_BYTES ? blobs : packed).set(columnKey(column.table, column.name), bytes);
  }
  const pack = new ByteWriter();
  pack.section(Buffer.from([...packed.keys()].join(' ')));
  for (const bytes of packed.values()) pack.section(bytes);
  return { counts: segment.counts, blobs: blobs.set(PACK, pack.take()) };
}

const UTF8 = new TextDecoder();

/** Decodes each column when it is first asked for. */
export class EncodedSegment extends Segment {
  private readonly bytes: Map<string, Uint8Array>;

  /** `loaded` names the columns that were read from the database, unless all were. */
  constructor(
    { counts, blobs }: SegmentBlobs,
    private readonly memory: Allocator,
    private readonly loaded?: ReadonlySet<string>,
  ) {
    super(counts);
    this.bytes = new Map(blobs);
    const pack = new ByteReader(blobs.get(PACK) ?? new Uint8Array(0));
    for (const key of UTF8.decode(pack.section()).split(' ')) if (key) this.bytes.set(key, pack.section());
  }

  readInts(table: TableName, name: string): Int32Array {
    return decodeInts(this.bytesOf(table, name), this.counts[table], this.memory);
  }

  readNumbers(table: TableName, name: string): Float64Array {
    return decodeNumbers(this.bytesOf(table, name), this.counts[table], this.memory);
  }

  override numbersAt(table: TableName, name: string, rows: Int32Array, memory: Allocator): Float64Array {
    const bytes = this.bytesOf(table, name);
    if (!bytes) return memory.numbers(0);
    return decodeNumbersAt(bytes, this.counts[table], rows, memory) ?? super.numbersAt(table, name, rows, memory);
  }

  readTexts(table: TableName, name: string): TextColumn {
    return decodeTexts(this.bytesOf(table, name), this.counts[table], this.memory);
  }

  private bytesOf(table: TableName, name: string): Uint8Array | undefined {
    const key = columnKey(table, name);
    // It would read as null, and give a wrong figure in silence.
    if (this.loaded?.has(key) === false) throw new Error(`The column ${key} is used, but was not loaded.`);
    return this.bytes.get(key);
  }
}
