import { columnKey, countRows, Segment, type TableName, type TextColumn } from './segment';

/**
 * An empty segment that notes which columns are read from it. Scanning it tells what a scan needs to have loaded, so
 * code that reads segments must ask for its columns whether or not there are rows.
 */
export class ColumnRecorder extends Segment {
  readonly keys = new Set<string>();

  constructor() {
    super(countRows(() => 0));
  }

  readInts(table: TableName, name: string): Int32Array {
    this.keys.add(columnKey(table, name));
    return new Int32Array(0);
  }

  readNumbers(table: TableName, name: string): Float64Array {
    this.keys.add(columnKey(table, name));
    return new Float64Array(0);
  }

  readTexts(table: TableName, name: string): TextColumn {
    return { ids: new Float64Array(1), codes: this.readInts(table, name) };
  }
}
