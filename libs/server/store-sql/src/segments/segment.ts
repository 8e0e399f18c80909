import { DAY_MS, EVENT_TYPES, type EventType } from '@tidemark/dto';
import { TextKind } from '@tidemark/events';
import { DIMENSION_REGISTRY, DIMENSIONS, NUMBER_FIELDS, TEXT_FIELDS } from '@tidemark/query';
import { LANDING_COLUMNS } from './landing-columns';
import type { Allocator } from './scratch';

// A segment holds visitor-days of one day as tables of columns. A visitor's sessions follow each other, and so do a
// session's hits within the table of their type, in the order in which they happened.

export const TABLES = ['visitors', 'sessions', ...EVENT_TYPES, 'properties'] as const;
export type TableName = (typeof TABLES)[number];
export type RowCounts = Record<TableName, number>;

export interface TextColumn {
  /** The dictionary id of each code. Code 0 is none or unknown. */
  ids: Float64Array;
  codes: Int32Array;
}

/** The forms in which columns are read. A column that a segment lacks is all zeros, or all null. */
export interface ColumnForms {
  /** Whole numbers from 0 to 2^31. */
  ints: Int32Array;
  /** Any numbers, with NaN for null. */
  numbers: Float64Array;
  texts: TextColumn;
}
export type ColumnForm = keyof ColumnForms;

export const columnKey = (table: TableName, name: string): string => `${table}.${name}`;

export abstract class Segment {
  private readonly columns = new Map<string, ColumnForms[ColumnForm]>();

  constructor(readonly counts: RowCounts) {}

  ints(table: TableName, name: string): Int32Array {
    return this.remembered(table, name, () => this.readInts(table, name));
  }

  numbers(table: TableName, name: string): Float64Array {
    return this.remembered(table, name, () => this.readNumbers(table, name));
  }

  texts(table: TableName, name: string): TextColumn {
    return this.remembered(table, name, () => this.readTexts(table, name));
  }

  /** The values of some rows. It may be empty if the whole column is null. */
  numbersAt(table: TableName, name: string, rows: Int32Array, memory: Allocator): Float64Array {
    const [all, values] = [this.numbers(table, name), memory.numbers(rows.length)];
    for (let at = 0; at < rows.length; at++) values[at] = all[rows[at] ?? 0] ?? NaN;
    return values;
  }

  // These make the column anew each time, so that going through all of a large segment holds only one in memory.
  abstract readInts(table: TableName, name: string): Int32Array;
  abstract readNumbers(table: TableName, name: string): Float64Array;
  abstract readTexts(table: TableName, name: string): TextColumn;

  private remembered<Column extends ColumnForms[ColumnForm]>(
    table: TableName,
    name: string,
    read: () => Column,
  ): Column {
    const key = columnKey(table, name);
    let column = this.columns.get(key) as Column | undefined;
    if (!column) this.columns.set(key, (column = read()));
    return column;
  }
}

export const countRows = (countOf: (table: TableName) => number): RowCounts =>
  Object.fromEntries(TABLES.map((table) => [table, countOf(table)])) as RowCounts;

export const totalRows = (counts: RowCounts): number => TABLES.reduce((sum, table) => sum + counts[table], 0);

/** A hit's `time` counts milliseconds from this instant, which lies before the day's start in every zone. */
export const originOf = (day: number): number => (day - 4) * DAY_MS;

export type ColumnDefinition = { table: TableName; name: string } & (
  { form: 'ints'; refersTo?: TableName } | { form: 'numbers' } | { form: 'texts'; kind: TextKind }
);

function dimensionColumns(table: TableName, level: 'session' | 'event'): ColumnDefinition[] {
  return DIMENSIONS.flatMap((name) => {
    const definition = DIMENSION_REGISTRY[name];
    const isStored = definition.level === level && 'read' in definition;
    return isStored ? { table, name, form: 'texts', kind: TextKind[definition.kind] } : [];
  });
}

function hitColumns(table: EventType): ColumnDefinition[] {
  const texts = Object.entries(TEXT_FIELDS).filter(([, { type }]) => type === table);
  const numbers = [...NUMBER_FIELDS].filter(([, { type }]) => type === table).map(([name]) => name);
  return [
    { table, name: 'session', form: 'ints', refersTo: 'sessions' },
    { table, name: 'time', form: 'ints' },
    ...dimensionColumns(table, 'event'),
    ...texts.map(([name, { kind }]) => ({ table, name, form: 'texts', kind: TextKind[kind] }) as const),
    ...['idHigh', 'idLow', ...numbers].map((name) => ({ table, name, form: 'numbers' }) as const),
  ];
}

/** Every column that is stored. */
export const COLUMNS: readonly ColumnDefinition[] = [
  { table: 'visitors', name: 'id', form: 'numbers' },
  { table: 'visitors', name: 'isAddition', form: 'ints' },
  { table: 'sessions', name: 'visitor', form: 'ints', refersTo: 'visitors' },
  { table: 'sessions', name: 'pageviews', form: 'ints' },
  { table: 'sessions', name: 'duration', form: 'ints' },
  ...dimensionColumns('sessions', 'session'),
  ...EVENT_TYPES.flatMap(hitColumns),
  ...[...LANDING_COLUMNS].map(([name, { table }]) => ({ table, name, form: 'ints' }) as const),
  // One row for each property that an event has, so that the room taken does not grow with the number of names.
  { table: 'properties', name: 'hit', form: 'ints', refersTo: 'custom' },
  { table: 'properties', name: 'name', form: 'texts', kind: TextKind.property },
  { table: 'properties', name: 'value', form: 'texts', kind: TextKind.property },
  { table: 'properties', name: 'number', form: 'numbers' },
];
