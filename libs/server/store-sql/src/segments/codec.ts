import { ByteReader, ByteWriter, DAMAGED } from '../bytes';
import type { Allocator } from './scratch';
import type { TextColumn } from './segment';

// How a column becomes bytes. The number of rows is stored with the segment. Arrays are little-endian.

const Layout = { constant: 0, bytes: 1, shorts: 2, words: 3, rising: 4, sparse: 5, scaled: 6, doubles: 7 } as const;
const MAX_INT = 2 ** 31 - 1;
/** A column is stored by position if fewer than one in this many of its values are not zero. */
const SPARSE_RATIO = 6;

function differences(values: Int32Array): Int32Array {
  const steps = new Int32Array(values.length);
  for (let row = 0; row < values.length; row++) steps[row] = (values[row] ?? 0) - (row ? (values[row - 1] ?? 0) : 0);
  return steps;
}

function rowsWhere(length: number, isWanted: (row: number) => boolean): Int32Array {
  const rows = new Int32Array(length);
  let count = 0;
  for (let row = 0; row < length; row++) if (isWanted(row)) rows[count++] = row;
  return rows.subarray(0, count);
}

function writeInts(writer: ByteWriter, values: Int32Array): void {
  let [min, max, filled, isRising] = [MAX_INT, 0, 0, true];
  for (let row = 0; row < values.length; row++) {
    const value = values[row] ?? 0;
    if (value < max) isRising = false;
    else max = value;
    if (value < min) min = value;
    if (value !== 0) filled++;
  }
  if (min < 0) throw new RangeError(`A column of whole numbers cannot hold ${min}.`);
  if (min >= max) {
    writer.uint(Layout.constant);
    writer.uint(max);
  } else if (filled * SPARSE_RATIO < values.length) {
    const rows = rowsWhere(values.length, (row) => values[row] !== 0);
    writer.uint(Layout.sparse);
    writer.uint(filled);
    writeInts(writer, rows);
    writeInts(
      writer,
      rows.map((row) => values[row] ?? 0),
    );
  } else if (isRising && max > 0xff && max - min < 0xff * values.length) {
    writer.uint(Layout.rising);
    writer.uint(min);
    writeNarrowest(writer, differences(values).fill(0, 0, 1));
  } else writeNarrowest(writer, values);
}

function writeNarrowest(writer: ByteWriter, values: Int32Array): void {
  let max = 0;
  for (let row = 0; row < values.length; row++) max |= values[row] ?? 0;
  writer.uint(max <= 0xff ? Layout.bytes : max <= 0xffff ? Layout.shorts : Layout.words);
  writer.array(max <= 0xff ? new Uint8Array(values) : max <= 0xffff ? new Uint16Array(values) : values);
}

function addUp(values: Int32Array, first: number): Int32Array {
  for (let row = 0, sum = first; row < values.length; row++) values[row] = sum = (sum + (values[row] ?? 0)) | 0;
  return values;
}

/** Every width is read into the same type of array, so that each loop over columns is compiled for just one. */
function readInts(reader: ByteReader, length: number, memory: Allocator): Int32Array {
  const layout = reader.uint();
  if (layout === Layout.constant) return memory.ints(length).fill(reader.uint());
  if (layout === Layout.words) return reader.array(Int32Array, length);
  if (layout === Layout.rising) {
    const first = reader.uint();
    const steps = readInts(reader, length, memory);
    // Words are read where they lie, and the blob may be read again.
    return addUp(steps.buffer === reader.buffer ? steps.slice() : steps, first);
  }
  const values = memory.ints(length);
  if (layout === Layout.bytes) values.set(reader.array(Uint8Array, length));
  else if (layout === Layout.shorts) values.set(reader.array(Uint16Array, length));
  else if (layout === Layout.sparse) {
    const filled = reader.uint();
    const rows = readInts(reader, filled, memory);
    const found = readInts(reader, filled, memory);
    values.fill(0);
    for (let at = 0; at < filled; at++) values[rows[at] ?? 0] = found[at] ?? 0;
  } else throw new Error(DAMAGED);
  return values;
}

function greatestDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestDivisor(b, a % b);
}

/** The step of a grid from zero on which all the numbers lie, if it has few enough points. */
function stepOf(values: Float64Array): number | undefined {
  let [step, max] = [0, 0];
  for (let row = 0; row < values.length; row++) {
    const value = values[row] ?? NaN;
    if (Number.isNaN(value)) continue;
    if (!Number.isSafeInteger(value) || value < 0) return undefined;
    if (value > max) max = value;
    if (step !== 1 && value % step !== 0) step = greatestDivisor(value, step);
  }
  return max / (step || 1) < MAX_INT ? step || 1 : undefined;
}

function writeNumbers(writer: ByteWriter, values: Float64Array): void {
  const step = stepOf(values);
  if (step === undefined) {
    const rows = rowsWhere(values.length, (row) => !Number.isNaN(values[row]));
    writer.uint(Layout.doubles);
    writer.uint(rows.length);
    if (rows.length < values.length) writeInts(writer, rows);
    return writer.array(values.filter((value) => !Number.isNaN(value)));
  }
  const codes = new Int32Array(values.length);
  // Null is stored as 0, which is what NaN becomes in an array of integers.
  for (let row = 0; row < values.length; row++) codes[row] = (values[row] ?? NaN) / step + 1;
  writer.uint(Layout.scaled);
  writer.uint(step);
  writeInts(writer, codes);
}

function scale(codes: Int32Array, step: number, values: Float64Array): Float64Array {
  for (let row = 0; row < codes.length; row++) {
    const code = codes[row] ?? 0;
    values[row] = code === 0 ? NaN : (code - 1) * step;
  }
  return values;
}

function readNumbers(reader: ByteReader, length: number, memory: Allocator): Float64Array {
  const layout = reader.uint();
  if (layout === Layout.scaled) {
    const step = reader.uint();
    return scale(readInts(reader, length, memory), step, memory.numbers(length));
  }
  if (layout !== Layout.doubles) throw new Error(DAMAGED);
  const filled = reader.uint();
  if (filled === length) return reader.array(Float64Array, length);
  const rows = readInts(reader, filled, memory);
  const found = reader.array(Float64Array, filled);
  const values = memory.numbers(length).fill(NaN);
  for (let at = 0; at < filled; at++) values[rows[at] ?? 0] = found[at] ?? NaN;
  return values;
}

/** With only the ids that are in use, in rising order, which takes the least room. */
function tidied({ ids, codes }: TextColumn): TextColumn {
  const newCodes = new Int32Array(ids.length);
  for (let row = 0; row < codes.length; row++) newCodes[codes[row] ?? 0] = 1;
  const used = ids.filter((_, code) => code === 0 || newCodes[code] === 1).sort();
  const codeOf = new Map(Array.from(used, (id, code) => [id, code]));
  ids.forEach((id, code) => (newCodes[code] = codeOf.get(id) ?? 0));
  return { ids: used, codes: codes.map((code) => newCodes[code] ?? 0) };
}

function written(write: (writer: ByteWriter) => void): Buffer {
  const writer = new ByteWriter();
  write(writer);
  return writer.take();
}

// A column with nothing in it is encoded as undefined, and is not stored.

export function encodeInts(values: Int32Array): Buffer | undefined {
  return values.some(Boolean) ? written((writer) => writeInts(writer, values)) : undefined;
}

export function encodeNumbers(values: Float64Array): Buffer | undefined {
  return values.every(Number.isNaN) ? undefined : written((writer) => writeNumbers(writer, values));
}

export function encodeTexts(column: TextColumn): Buffer | undefined {
  if (!column.codes.some(Boolean)) return undefined;
  const { ids, codes } = tidied(column);
  return written((writer) => {
    writer.uint(ids.length);
    writeNumbers(writer, ids);
    writeInts(writer, codes);
  });
}

export function decodeInts(bytes: Uint8Array | undefined, length: number, memory: Allocator): Int32Array {
  return bytes ? readInts(new ByteReader(bytes), length, memory) : memory.ints(length).fill(0);
}

export function decodeNumbers(bytes: Uint8Array | undefined, length: number, memory: Allocator): Float64Array {
  return bytes ? readNumbers(new ByteReader(bytes), length, memory) : memory.numbers(length).fill(NaN);
}

function scaleAt(
  codes: Uint8Array | Uint16Array | Int32Array,
  step: number,
  rows: Int32Array,
  values: Float64Array,
): Float64Array {
  for (let at = 0; at < rows.length; at++) {
    const code = codes[rows[at] ?? 0] ?? 0;
    values[at] = code === 0 ? NaN : (code - 1) * step;
  }
  return values;
}

/** Reads just these rows where they lie. Undefined if the column is not stored in a way that allows it. */
export function decodeNumbersAt(
  bytes: Uint8Array,
  length: number,
  rows: Int32Array,
  memory: Allocator,
): Float64Array | undefined {
  const reader = new ByteReader(bytes);
  if (reader.uint() !== Layout.scaled) return undefined;
  const [step, layout] = [reader.uint(), reader.uint()];
  if (layout === Layout.bytes)
    return scaleAt(reader.array(Uint8Array, length), step, rows, memory.numbers(rows.length));
  if (layout === Layout.shorts)
    return scaleAt(reader.array(Uint16Array, length), step, rows, memory.numbers(rows.length));
  return layout === Layout.words
    ? scaleAt(reader.array(Int32Array, length), step, rows, memory.numbers(rows.length))
    : undefined;
}

export function decodeTexts(bytes: Uint8Array | undefined, length: number, memory: Allocator): TextColumn {
  if (!bytes) return { ids: memory.numbers(1).fill(0), codes: memory.ints(length).fill(0) };
  const reader = new ByteReader(bytes);
  const ids = readNumbers(reader, reader.uint(), memory);
  return { ids, codes: readInts(reader, length, memory) };
}
