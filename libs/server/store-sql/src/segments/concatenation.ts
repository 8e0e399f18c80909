import { COLUMNS, countRows, Segment, type TableName, type TextColumn } from './segment';

/** The rows of several segments, one after another. */
export class Concatenation extends Segment {
  constructor(private readonly parts: Segment[]) {
    super(countRows((table) => parts.reduce((sum, { counts }) => sum + counts[table], 0)));
  }

  readInts(table: TableName, name: string): Int32Array {
    const column = COLUMNS.find((one) => one.table === table && one.name === name);
    const refersTo = column?.form === 'ints' ? column.refersTo : undefined;
    const all = new Int32Array(this.counts[table]);
    let [from, shift] = [0, 0];
    for (const part of this.parts) {
      const values = part.readInts(table, name);
      all.set(shift ? values.map((row) => row + shift) : values, from);
      from += values.length;
      if (refersTo) shift += part.counts[refersTo];
    }
    return all;
  }

  readNumbers(table: TableName, name: string): Float64Array {
    const all = new Float64Array(this.counts[table]);
    let from = 0;
    for (const part of this.parts) {
      all.set(part.readNumbers(table, name), from);
      from += part.counts[table];
    }
    return all;
  }

  readTexts(table: TableName, name: string): TextColumn {
    const codeOf = new Map([[0, 0]]);
    const all = new Int32Array(this.counts[table]);
    let next = 0;
    for (const part of this.parts) {
      const { ids, codes } = part.readTexts(table, name);
      const newCodes = Int32Array.from(ids, (id) => {
        if (!codeOf.has(id)) codeOf.set(id, codeOf.size);
        return codeOf.get(id) ?? 0;
      });
      for (let row = 0; row < codes.length; row++) all[next++] = newCodes[codes[row] ?? 0] ?? 0;
    }
    return { ids: Float64Array.from(codeOf.keys()), codes: all };
  }
}
