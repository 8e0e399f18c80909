import type { EntityManager, QueryRunner } from 'typeorm';
import type { Dialect } from './dialects';

export type Value = string | number | Uint8Array | null;

const MAX_ROWS = 128;
// Far below MySQL's max_allowed_packet, even though blobs travel as hex.
const MAX_BYTES = 1_000_000;
const MAX_KEYS = 512;

const marks = (count: number): string => `(${'?, '.repeat(count - 1)}?)`;

/** Statements come in few sizes, each a power of two, so that the prepared ones are found again. */
const powerOfTwoBelow = (count: number): number => 2 ** Math.floor(Math.log2(count));

function* chunksOf(keys: Iterable<Value>): Generator<Value[]> {
  const all = [...keys];
  for (let from = 0; from < all.length; from += MAX_KEYS) {
    const chunk = all.slice(from, from + MAX_KEYS);
    const size = powerOfTwoBelow(chunk.length * 2 - 1);
    while (chunk.length < size) chunk.push(null);
    yield chunk;
  }
}

function rowsThatFit(rows: readonly Value[][], from: number): number {
  let count = 0;
  let bytes = 0;
  for (const row of rows.slice(from, from + MAX_ROWS)) {
    for (const value of row) if (value && typeof value !== 'number') bytes += value.length;
    if (bytes > MAX_BYTES && count > 0) break;
    count++;
  }
  return powerOfTwoBelow(count);
}

/** An open transaction. Values always travel as parameters. */
export class Transaction {
  readonly commitChecks: (() => Promise<void>)[] = [];
  readonly commitCallbacks: (() => void)[] = [];

  constructor(
    readonly runner: QueryRunner,
    private readonly dialect: Dialect,
  ) {}

  /** For entities. Use `insert` and `update`: `save` would begin a transaction of its own. */
  get manager(): EntityManager {
    return this.runner.manager;
  }

  all<Row>(sql: string, values: Value[] = []): Promise<Row[]> {
    return this.runner.query(sql, values) as Promise<Row[]>;
  }

  async first<Row>(sql: string, values: Value[] = []): Promise<Row | undefined> {
    return (await this.all<Row>(sql, values))[0];
  }

  /** Runs a statement that ends in `IN` for any number of keys. */
  async allIn<Row>(sql: string, values: Value[], keys: Iterable<Value>): Promise<Row[]> {
    const rows: Row[] = [];
    for (const chunk of chunksOf(keys)) {
      const { records } = await this.runner.query(`${sql} ${marks(chunk.length)}`, [...values, ...chunk], true);
      for (const row of records as Row[]) rows.push(row);
    }
    return rows;
  }

  /** Like `all`, with each row as a list of values, which the drivers make several times faster than an object. */
  lists<Row extends Value[]>(sql: string, values: Value[]): Promise<Row[]> {
    return this.dialect.lists(this.runner, sql, values) as Promise<Row[]>;
  }

  /** Like `allIn`, with rows as `lists` has them. `tail` follows the keys, and applies to each 512 of them. */
  async listsIn<Row extends Value[]>(sql: string, values: Value[], keys: Iterable<Value>, tail = ''): Promise<Row[]> {
    const rows: Row[] = [];
    for (const chunk of chunksOf(keys)) {
      const lists = await this.lists<Row>(`${sql} ${marks(chunk.length)} ${tail}`, [...values, ...chunk]);
      for (const row of lists) rows.push(row);
    }
    return rows;
  }

  /** Returns the number of rows changed. */
  async run(sql: string, values: Value[] = []): Promise<number> {
    return (await this.runner.query(sql, values, true)).affected ?? 0;
  }

  /**
   * Inserts the rows whose keys are not taken, and returns their number. `shared` has whole numbers that are the same
   * in every row; they are written into the statement, which spares binding them again and again.
   */
  async insertNew(
    table: string,
    columns: readonly [string, ...string[]],
    rows: readonly Value[][],
    shared: Record<string, number | undefined> = {},
  ): Promise<number> {
    const constants = Object.entries(shared).filter(([, value]) => Number.isSafeInteger(value));
    const head = `INTO ${table} (${[...columns, ...constants.map(([name]) => name)].join(', ')}) VALUES`;
    const row = `(${[...columns.map(() => '?'), ...constants.map(([, value]) => value)].join(', ')})`;
    let inserted = 0;
    for (let from = 0, count; from < rows.length; from += count) {
      count = rowsThatFit(rows, from);
      const values = ([] as Value[]).concat(...rows.slice(from, from + count));
      const sql = this.dialect.insertNew(`${head} ${`${row}, `.repeat(count - 1)}${row}`, columns[0]);
      inserted += await this.run(sql, values);
    }
    return inserted;
  }

  /** Keeps out every other transaction that locks the same row, until this one ends. */
  lock(table: string, id: number): Promise<void> {
    return this.dialect.lock(this.runner, `${table} ${id}`);
  }

  /** The check runs after all of the work, and may throw. */
  beforeCommit(check: () => Promise<void>): void {
    this.commitChecks.push(check);
  }

  afterCommit(callback: () => void): void {
    this.commitCallbacks.push(callback);
  }
}
