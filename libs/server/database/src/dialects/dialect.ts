import type { DataSourceOptions, QueryRunner } from 'typeorm';

/**
 * - `conflict`: another writer was in the way, so run the transaction again.
 * - `unavailable`: the database cannot do any such work at present.
 */
export type Failure = 'conflict' | 'unavailable' | 'other';

/** `derive` is a write that can be made again from what is stored, and so need not wait for the disk. */
export type Mode = 'read' | 'write' | 'derive';

/** All that differs between SQLite and MySQL. */
export interface Dialect {
  readonly options: DataSourceOptions;
  /** Whether all transactions share one connection, and so must take turns. */
  readonly hasOneConnection: boolean;
  /** Begins a transaction. One that only reads sees a single snapshot throughout. */
  begin(runner: QueryRunner, mode: Mode): Promise<void>;
  /** Never fails, and leaves nothing behind for the connection's next transaction. */
  rollBack(runner: QueryRunner): Promise<void>;
  classify(error: unknown): Failure;
  /** An INSERT that leaves out rows whose key is taken. `rest` begins at INTO, and `column` is any of the table's. */
  insertNew(rest: string, column: string): string;
  /** Lists the tables, as rows of `name` and `parent`: a table that it has a foreign key to, or null. */
  readonly listTables: string;
  /** Runs a query, and returns its rows as lists of values. */
  lists(runner: QueryRunner, sql: string, values: unknown[]): Promise<unknown[][]>;
  /** Runs a query of any size, and hands over its rows one by one as lists of values. */
  scan(runner: QueryRunner, sql: string): Promise<Iterable<unknown[]> | AsyncIterable<unknown[]>>;
  /** The highest id that a table has handed out, also to rows that are gone. 0 if none. */
  lastId(runner: QueryRunner, table: string): Promise<number>;
  /** Makes the table hand out only higher ids. On MySQL this commits. */
  setLastId(runner: QueryRunner, table: string, id: number): Promise<void>;
  /** Of transactions that lock the same name, on whichever node, only one at a time gets through. */
  lock(runner: QueryRunner, name: string): Promise<void>;
  /** After a failure, tells whether a new connection is worth trying. */
  failOver(): Promise<boolean>;
  /** Sets a copy of the database aside where that is possible, and returns its path. */
  keepCopy(): string | undefined;
  /** A write-ahead log that the program itself must keep short. */
  log?: { isTooLong(): boolean; empty(patienceMs: number): boolean };
}

/** The column types and table options that migrations spell differently on each database. */
export interface Types {
  readonly serial: string;
  /** Text that is compared byte for byte. It must not end in a space, which MySQL would ignore. */
  readonly key: (length: number) => string;
  readonly text: string;
  readonly blob: string;
  /** Ends CREATE TABLE. */
  readonly table: string;
  /** Ends CREATE TABLE for narrow rows, which are then stored in primary key order. */
  readonly clusteredTable: string;
}
