import type { Memory } from '../memory';
import type { Allocator } from '../segments/scratch';
import { KeyIndex } from './key-index';
import type { CodedKeys, KeyReader } from './key-readers';
import type { Entries, Selection } from './selection';
import { gather } from './vectors';

type Coded = Exclude<CodedKeys, number>;

const UNKNOWN = -1;
/** A table of all combinations of codes is worth clearing if it has at most this many cells for each entry. */
const MAX_CELLS_PER_ENTRY = 32;

/** Gives each combination of keys a row. The metrics of one breakdown or series share it. */
export class Grouping {
  readonly index: KeyIndex;

  constructor(
    readonly readers: KeyReader[],
    memory: Memory,
  ) {
    this.index = new KeyIndex(memory);
  }

  /** The row of each entry. */
  rowsOf(selection: Selection, entries: Entries): Int32Array {
    return selection.once(this, entries, () => {
      const { memory } = selection;
      const { length } = entries.rows;
      const all = this.readers.map((reader) => reader.read(selection, entries));
      const [first = 0] = all;
      if (length === 0) return entries.rows;
      if (all.length > 1) return this.rowsOfCombinations(all, length, memory);
      return typeof first === 'number'
        ? memory.ints(length).fill(this.index.rowOf(first))
        : this.rowsOfCodes(first, memory);
    });
  }

  /** Each code is looked up once a day, not once an entry. */
  private rowsOfCodes({ keys, codes, positions }: Coded, memory: Allocator): Int32Array {
    const rowOfCode = memory.ints(keys.length).fill(UNKNOWN);
    const rows = memory.ints(positions.length);
    for (let entry = 0; entry < rows.length; entry++) {
      const code = codes[positions[entry] ?? 0] ?? 0;
      let row = rowOfCode[code] ?? UNKNOWN;
      if (row === UNKNOWN) rowOfCode[code] = row = this.index.rowOf(keys[code] ?? 0);
      rows[entry] = row;
    }
    return rows;
  }

  private rowsOfCombinations(all: CodedKeys[], length: number, memory: Allocator): Int32Array {
    const spread = (coded: CodedKeys = 0): [Float64Array, Int32Array] =>
      typeof coded === 'number'
        ? [memory.numbers(1).fill(coded), memory.ints(length).fill(0)]
        : [coded.keys, gather(coded.codes, coded.positions, memory)];
    const [[keysA, codesA], [keysB, codesB], [keysC, codesC]] = [spread(all[0]), spread(all[1]), spread(all[2])];
    const cells = keysA.length * keysB.length * keysC.length;
    const rowOfCell = cells <= MAX_CELLS_PER_ENTRY * length ? memory.ints(cells).fill(UNKNOWN) : undefined;
    const rows = memory.ints(length);
    for (let entry = 0; entry < length; entry++) {
      const a = codesA[entry] ?? 0;
      const b = codesB[entry] ?? 0;
      const c = codesC[entry] ?? 0;
      const cell = (a * keysB.length + b) * keysC.length + c;
      let row = rowOfCell?.[cell] ?? UNKNOWN;
      if (row === UNKNOWN) {
        row = this.index.rowOf(keysA[a] ?? 0, keysB[b] ?? 0, keysC[c] ?? 0);
        if (rowOfCell) rowOfCell[cell] = row;
      }
      rows[entry] = row;
    }
    return rows;
  }
}
