import type { Memory } from '../memory';
import type { Allocator } from '../segments/scratch';
import { KeyIndex } from './key-index';
import type { CodedKeys, KeyReader } from './key-readers';
import type { Entries, Selection } from './selection';
import { lookUp } from './vectors';

/** The row of each entry, or of all alike. */
export type Rows = Int32Array | number;

const UNKNOWN = -1;
/** Above the number of rows that fit in memory, so that two rows make one key. */
const ROW_LIMIT = 2 ** 26;

/** With few values of the second key, as with kinds of device, the keys of pairs stay small and need no hashing. */
const pairOf = (outer: number, own: number): number => (own < 8 ? 8 * outer + own : ROW_LIMIT * own + outer);
const outerOf = (pair: number): number => (pair < 8 * ROW_LIMIT ? pair >> 3 : pair % ROW_LIMIT);
const ownOf = (pair: number): number => (pair < 8 * ROW_LIMIT ? pair & 7 : Math.floor(pair / ROW_LIMIT));

const spread = (rows: Rows, length: number, memory: Allocator): Int32Array =>
  typeof rows === 'number' ? memory.ints(length).fill(rows) : rows;

/** Gives each combination of keys a row. The metrics of one breakdown or series share it. */
export abstract class Grouping {
  constructor(readonly readers: KeyReader[]) {}

  abstract get size(): number;
  /** The key of a row for one of the readers. */
  abstract keyOf(row: number, position: number): number;
  /** Adds the row if it is new. */
  abstract rowOf(keys: readonly number[]): number;
  protected abstract assignRows(selection: Selection, entries: Entries): Rows;

  rowsOf(selection: Selection, entries: Entries): Rows {
    return selection.once(this, entries, () => this.assignRows(selection, entries));
  }
}

/** Without a reader, it has one row, whose key is 0. */
export class GroupingByOne extends Grouping {
  readonly index: KeyIndex;

  constructor(reader: KeyReader | undefined, memory: Memory) {
    super(reader ? [reader] : []);
    this.index = new KeyIndex(memory);
  }

  get size(): number {
    return this.index.size;
  }

  keyOf(row: number): number {
    return this.index.keyOf(row);
  }

  rowOf(keys: readonly number[]): number {
    return this.index.numberOf(keys[0] ?? 0);
  }

  protected assignRows(selection: Selection, entries: Entries): Rows {
    const coded = this.readers[0]?.read(selection, entries) ?? 0;
    return typeof coded === 'number' ? this.index.numberOf(coded) : this.rowsOfCodes(coded, selection.memory);
  }

  /** Each code is looked up once a day, not once an entry. With few entries, only those that they have. */
  private rowsOfCodes({ keys, codes, positions }: Exclude<CodedKeys, number>, memory: Allocator): Int32Array {
    const { index } = this;
    const rowOfCode = memory.ints(keys.length).fill(UNKNOWN);
    if (2 * keys.length < positions.length) {
      for (let code = 0; code < keys.length; code++) rowOfCode[code] = index.numberOf(keys[code] ?? 0);
      return lookUp(rowOfCode, codes, positions, memory);
    }
    const rows = memory.ints(positions.length);
    for (let entry = 0; entry < rows.length; entry++) {
      const code = codes[positions[entry] ?? 0] ?? 0;
      let row = rowOfCode[code] ?? UNKNOWN;
      if (row === UNKNOWN) rowOfCode[code] = row = index.numberOf(keys[code] ?? 0);
      rows[entry] = row;
    }
    return rows;
  }
}

/** Divides the rows of another grouping by one more key. Queries that begin with the same keys share that one. */
export class GroupingByPair extends Grouping {
  private readonly own: GroupingByOne;
  private readonly pairs: KeyIndex;

  constructor(
    private readonly outer: Grouping,
    reader: KeyReader,
    memory: Memory,
  ) {
    super([...outer.readers, reader]);
    this.own = new GroupingByOne(reader, memory);
    this.pairs = new KeyIndex(memory);
  }

  get size(): number {
    return this.pairs.size;
  }

  keyOf(row: number, position: number): number {
    const pair = this.pairs.keyOf(row);
    const isOuter = position < this.outer.readers.length;
    return isOuter ? this.outer.keyOf(outerOf(pair), position) : this.own.keyOf(ownOf(pair));
  }

  rowOf(keys: readonly number[]): number {
    return this.pairs.numberOf(pairOf(this.outer.rowOf(keys), this.own.rowOf(keys.slice(this.outer.readers.length))));
  }

  protected assignRows(selection: Selection, entries: Entries): Rows {
    const { pairs } = this;
    const rows = selection.memory.ints(entries.rows.length);
    const outer = spread(this.outer.rowsOf(selection, entries), rows.length, selection.memory);
    const own = spread(this.own.rowsOf(selection, entries), rows.length, selection.memory);
    for (let entry = 0; entry < rows.length; entry++)
      rows[entry] = pairs.numberOf(pairOf(outer[entry] ?? 0, own[entry] ?? 0));
    return rows;
  }
}

/** Like GroupingByPair, for a key that is a number below `range`. Its rows are worked out, not looked up. */
export class GroupingByRange extends Grouping {
  constructor(
    private readonly outer: Grouping,
    private readonly reader: KeyReader,
    private readonly range: number,
  ) {
    super([...outer.readers, reader]);
  }

  get size(): number {
    return this.outer.size * this.range;
  }

  keyOf(row: number, position: number): number {
    return position < this.outer.readers.length
      ? this.outer.keyOf(Math.floor(row / this.range), position)
      : row % this.range;
  }

  rowOf(keys: readonly number[]): number {
    return this.outer.rowOf(keys) * this.range + (keys[this.outer.readers.length] ?? 0);
  }

  protected assignRows(selection: Selection, entries: Entries): Rows {
    const { range } = this;
    const rows = selection.memory.ints(entries.rows.length);
    const outer = spread(this.outer.rowsOf(selection, entries), rows.length, selection.memory);
    const coded = this.reader.read(selection, entries);
    if (typeof coded === 'number') return outer.map((row) => row * range + coded);
    const { codes, positions } = coded;
    for (let entry = 0; entry < rows.length; entry++)
      rows[entry] = (outer[entry] ?? 0) * range + (codes[positions[entry] ?? 0] ?? 0);
    return rows;
  }
}
