import type { Allocator } from '../segments/scratch';
import type { TextColumn } from '../segments/segment';
import type { IdTest } from './compiled-filter';

// The loops that scans are made of. They avoid branches that depend on the data, which the processor would often guess
// wrongly. Flags are 0 or 1.
//
// A loop that is followed by a method call has a function of its own. V8 compiles a long loop before the call has ever
// run, and would then fall back to the interpreter at the end of every day.

let counting = new Int32Array(0);

/** The numbers from 0, which must not be written to. */
export function allRows(length: number): Int32Array {
  if (length > counting.length) counting = new Int32Array(2 * length).map((_, row) => row);
  return counting.subarray(0, length);
}

/** For each of the column's codes, whether it passes. */
export function flagsOfCodes({ ids }: TextColumn, { ids: listed, keeps }: IdTest, memory: Allocator): Int32Array {
  const flags = memory.ints(ids.length).fill(Number(!keeps));
  if (listed.size > 1) {
    for (let code = 0; code < ids.length; code++) if (listed.has(ids[code] ?? 0)) flags[code] = Number(keeps);
    return flags;
  }
  const [only = NaN] = listed;
  for (let code = 0; code < ids.length; code++) if (ids[code] === only) flags[code] = Number(keeps);
  return flags;
}

export function gather(values: Int32Array, rows: Int32Array, memory: Allocator): Int32Array {
  const gathered = memory.ints(rows.length);
  for (let at = 0; at < rows.length; at++) gathered[at] = values[rows[at] ?? 0] ?? 0;
  return gathered;
}

/** What the table has for the code of each of the rows. */
export function lookUp(table: Int32Array, codes: Int32Array, rows: Int32Array, memory: Allocator): Int32Array {
  const found = memory.ints(rows.length);
  for (let at = 0; at < rows.length; at++) found[at] = table[codes[rows[at] ?? 0] ?? 0] ?? 0;
  return found;
}

function copyFlagged(rows: Int32Array, codes: Int32Array, flags: Int32Array, kept: Int32Array): number {
  let count = 0;
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at] ?? 0;
    kept[count] = row;
    count += flags[codes[row] ?? 0] ?? 0;
  }
  return count;
}

/** Each write waits for the count before it, so four rows are looked up before any is written. That halves the time. */
function findFlagged(codes: Int32Array, flags: Int32Array, kept: Int32Array): number {
  let count = 0;
  let row = 0;
  for (; row < codes.length % 4; row++) {
    kept[count] = row;
    count += flags[codes[row] ?? 0] ?? 0;
  }
  for (; row < codes.length; row += 4) {
    const second = count + (flags[codes[row] ?? 0] ?? 0);
    const third = second + (flags[codes[row + 1] ?? 0] ?? 0);
    const fourth = third + (flags[codes[row + 2] ?? 0] ?? 0);
    const next = fourth + (flags[codes[row + 3] ?? 0] ?? 0);
    kept[count] = row;
    kept[second] = row + 1;
    kept[third] = row + 2;
    kept[fourth] = row + 3;
    count = next;
  }
  return count;
}

/** Those of the rows whose code is flagged. Rows are in order, so as many as there are codes are all of them. */
export function keepFlagged(rows: Int32Array, codes: Int32Array, flags: Int32Array, memory: Allocator): Int32Array {
  const kept = memory.ints(rows.length);
  return kept.subarray(
    0,
    rows.length === codes.length ? findFlagged(codes, flags, kept) : copyFlagged(rows, codes, flags, kept),
  );
}

function copyAtLeast(rows: Int32Array, values: Int32Array, least: number, kept: Int32Array): number {
  let count = 0;
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at] ?? 0;
    kept[count] = row;
    count += (least - 1 - (values[row] ?? 0)) >>> 31;
  }
  return count;
}

/** Those of the rows whose value is at least `least`. Neither may be negative. */
export function keepAtLeast(rows: Int32Array, values: Int32Array, least: number, memory: Allocator): Int32Array {
  const kept = memory.ints(rows.length);
  return kept.subarray(0, copyAtLeast(rows, values, least, kept));
}

/** For each number below `length`, whether it is among the values. */
export function flagsOf(values: Int32Array, length: number, memory: Allocator): Int32Array {
  const flags = memory.ints(length).fill(0);
  for (let at = 0; at < values.length; at++) flags[values[at] ?? 0] = 1;
  return flags;
}

/** For each number below `length`, how often it is among the values. */
export function countEach(values: Int32Array, length: number, memory: Allocator): Int32Array {
  const counts = memory.ints(length).fill(0);
  for (let at = 0; at < values.length; at++) {
    const value = values[at] ?? 0;
    counts[value] = (counts[value] ?? 0) + 1;
  }
  return counts;
}

/** Where each of a series of runs begins, and then where the last one ends. */
export function startsOf(lengths: Int32Array, memory: Allocator): Int32Array {
  const starts = memory.ints(lengths.length + 1);
  starts[0] = 0;
  for (let run = 0, end = 0; run < lengths.length; run++) starts[run + 1] = end = (end + (lengths[run] ?? 0)) | 0;
  return starts;
}

/** For each of some rising values, where the run of equal ones begins that it is in. */
export function startsOfEquals(values: Int32Array, memory: Allocator): Int32Array {
  const starts = memory.ints(values.length);
  for (let row = 0, start = 0, previous = -1; row < values.length; row++) {
    const value = values[row] ?? 0;
    start += (row - start) & ((previous - value) >> 31);
    starts[row] = start;
    previous = value;
  }
  return starts;
}

function copyRuns(runs: Int32Array, starts: Int32Array, rows: Int32Array, runOf: Int32Array): number {
  let count = 0;
  for (let at = 0; at < runs.length; at++) {
    const run = runs[at] ?? 0;
    for (let row = starts[run] ?? 0, end = starts[run + 1] ?? 0; row < end; row++) {
      rows[count] = row;
      runOf[count++] = run;
    }
  }
  return count;
}

/** The rows within the chosen runs, and the run of each. */
export function expandRuns(runs: Int32Array, starts: Int32Array, memory: Allocator): [Int32Array, Int32Array] {
  const [rows, runOf] = [memory.ints(starts.at(-1) ?? 0), memory.ints(starts.at(-1) ?? 0)];
  const count = copyRuns(runs, starts, rows, runOf);
  return [rows.subarray(0, count), runOf.subarray(0, count)];
}
