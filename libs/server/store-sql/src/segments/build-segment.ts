import type { EventType, Props } from '@tidemark/dto';
import { NO_TEXT, type TextKind } from '@tidemark/events';
import type { Dimension, Hit, NumberField, Session, TextField, VisitorDay } from '@tidemark/query';
import { LANDING_COLUMNS } from './landing-columns';
import { columnKey, COLUMNS, countRows, originOf, Segment, type TableName, type TextColumn } from './segment';

export interface TextList {
  kind: TextKind;
  texts: string[];
}

/** Gives the dictionary ids of each list's texts. */
export type IdsOf = (lists: TextList[]) => Promise<number[][]>;

/** Visitor-days, with the rows of each table in one list. */
class Rows {
  readonly sessions: Session[] = [];
  readonly hits: Record<EventType, Hit[]> = { pageview: [], performance: [], error: [], custom: [], leave: [] };
  readonly properties: [name: string, value: NonNullable<Props[string]>][] = [];
  /** For each row, the row that it belongs to in the table above. */
  readonly parents = new Map<TableName, number[]>();

  constructor(readonly visitors: VisitorDay[]) {
    for (const [visitor, { sessions }] of visitors.entries()) {
      for (const session of sessions) {
        for (const hit of session.hits) this.addHit(hit);
        this.link('sessions', visitor);
        this.sessions.push(session);
      }
    }
  }

  count(table: TableName): number {
    return table === 'visitors' ? this.visitors.length : (this.parents.get(table)?.length ?? 0);
  }

  texts(table: TableName, name: string): (string | undefined)[] {
    if (table === 'visitors') return [];
    if (table === 'sessions') return this.sessions.map(({ dimensions }) => dimensions[name as Dimension]);
    if (table === 'properties') return this.properties.map(([key, value]) => (name === 'name' ? key : String(value)));
    return this.hits[table].map(({ texts }) => texts[name as TextField]);
  }

  numbers(table: TableName, name: string): number[] {
    if (table === 'sessions') return [];
    if (table === 'visitors') return this.visitors.map(({ visitor }) => visitor);
    if (table === 'properties') return this.properties.map(([, value]) => (typeof value === 'number' ? value : NaN));
    const hits = this.hits[table];
    if (name === 'idHigh' || name === 'idLow') return hits.map(({ id }) => id?.[name === 'idHigh' ? 0 : 1] ?? NaN);
    return hits.map(({ numbers }) => numbers?.[name as NumberField] ?? NaN);
  }

  ints(table: TableName, name: string, origin: number): number[] {
    if (table === 'visitors') return this.visitors.map(({ isAddition }) => Number(isAddition ?? false));
    if (name === 'duration') return this.sessions.map(({ hits }) => (hits.at(-1)?.at ?? 0) - (hits[0]?.at ?? 0));
    if (name === 'pageviews')
      return this.sessions.map(({ hits }) => hits.filter(({ type }) => type === 'pageview').length);
    if (name === 'time') return this.hits[table as EventType].map(({ at }) => at - origin);
    return this.parents.get(table) ?? [];
  }

  private addHit(hit: Hit): void {
    for (const [name, value] of hit.props ? Object.entries(hit.props) : []) {
      if (value === null) continue;
      this.link('properties', this.hits.custom.length);
      this.properties.push([name, value]);
    }
    this.link(hit.type, this.sessions.length);
    this.hits[hit.type].push(hit);
  }

  private link(table: TableName, parent: number): void {
    if (!this.parents.get(table)?.push(parent)) this.parents.set(table, [parent]);
  }
}

class BuiltSegment extends Segment {
  constructor(
    private readonly rows: Rows,
    private readonly origin: number,
    private readonly textColumns: Map<string, TextColumn>,
  ) {
    super(countRows((table) => rows.count(table)));
  }

  readInts(table: TableName, name: string): Int32Array {
    return LANDING_COLUMNS.get(name)?.derive(this) ?? new Int32Array(this.rows.ints(table, name, this.origin));
  }

  readNumbers(table: TableName, name: string): Float64Array {
    return new Float64Array(this.rows.numbers(table, name));
  }

  readTexts(table: TableName, name: string): TextColumn {
    const column = this.textColumns.get(columnKey(table, name));
    return column ?? { ids: new Float64Array(1), codes: new Int32Array(this.counts[table]) };
  }
}

function coded(values: (string | undefined)[]): { texts: string[]; codes: Int32Array } {
  const codeOf = new Map<string, number>();
  const codes = new Int32Array(values.length);
  values.forEach((text, row) => {
    if (text === undefined) return;
    let code = codeOf.get(text);
    if (code === undefined) codeOf.set(text, (code = codeOf.size + 1));
    codes[row] = code;
  });
  return { texts: [...codeOf.keys()], codes };
}

export async function buildSegment(day: number, visitorDays: VisitorDay[], idsOf: IdsOf): Promise<Segment> {
  const rows = new Rows(visitorDays);
  const lists = COLUMNS.filter((column) => column.form === 'texts').map(({ table, name, kind }) => ({
    key: columnKey(table, name),
    kind,
    ...coded(rows.texts(table, name)),
  }));
  const ids = await idsOf(lists);
  const columns = lists.map(
    ({ key, codes }, at) => [key, { ids: new Float64Array([NO_TEXT, ...(ids[at] ?? [])]), codes }] as const,
  );
  return new BuiltSegment(rows, originOf(day), new Map(columns));
}
