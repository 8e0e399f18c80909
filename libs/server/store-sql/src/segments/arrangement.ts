import { EVENT_TYPES, type EventType } from '@tidemark/dto';
import { DIMENSION_REGISTRY, isDimension } from '@tidemark/query';
import { LANDING_COLUMNS } from './landing-columns';
import { countRows, Segment, type TableName, type TextColumn } from './segment';

const NONE = -1;

/** Rows of a source's table in a new order, each with the new row that it belongs to. */
class Picks {
  readonly rows: Int32Array;
  readonly parents: Int32Array;
  length = 0;

  constructor(capacity: number) {
    this.rows = new Int32Array(capacity);
    this.parents = new Int32Array(capacity);
  }

  add(row: number, parent: number): number {
    this.rows[this.length] = row;
    this.parents[this.length] = parent;
    return this.length++;
  }
}

/** Chooses the rows of a new segment from those of a source. Rows must be added in the order that segments have. */
export class Arrangement {
  /** A visitor's parent is 1 if it is an addition. A session's row is the one that has its first event. */
  readonly picks: Record<TableName, Picks>;

  constructor(readonly source: Segment) {
    const { counts } = source;
    const picksOf = (table: TableName): [TableName, Picks] => [table, new Picks(counts[table])];
    this.picks = Object.fromEntries((Object.keys(counts) as TableName[]).map(picksOf)) as Record<TableName, Picks>;
  }

  addVisitor(row: number, isAddition: boolean): number {
    return this.picks.visitors.add(row, Number(isAddition));
  }

  addSession(row: number, visitor: number): number {
    return this.picks.sessions.add(row, visitor);
  }

  addHit(type: EventType, row: number, session: number): void {
    this.picks[type].add(row, session);
  }

  finish(): Segment {
    const { source, picks } = this;
    const newRows = new Int32Array(source.counts.custom).fill(NONE);
    for (let hit = 0; hit < picks.custom.length; hit++) newRows[picks.custom.rows[hit] ?? 0] = hit;
    source.ints('properties', 'hit').forEach((hit, row) => {
      if (newRows[hit] !== NONE) picks.properties.add(row, newRows[hit] ?? 0);
    });
    return new ArrangedSegment(source, picks);
  }
}

class ArrangedSegment extends Segment {
  constructor(
    private readonly source: Segment,
    private readonly picks: Record<TableName, Picks>,
  ) {
    super(countRows((table) => picks[table].length));
  }

  readInts(table: TableName, name: string): Int32Array {
    const derived = LANDING_COLUMNS.get(name)?.derive(this);
    if (derived) return derived;
    if (name === 'pageviews') return this.pageviews();
    if (name === 'duration') return this.durations();
    if (name !== 'time') return this.picks[table].parents.subarray(0, this.counts[table]);
    return pick(this.source.ints(table, name), this.rowsOf(table));
  }

  readNumbers(table: TableName, name: string): Float64Array {
    const [values, rows] = [this.source.readNumbers(table, name), this.rowsOf(table)];
    const picked = new Float64Array(rows.length);
    for (let at = 0; at < rows.length; at++) picked[at] = values[rows[at] ?? 0] ?? NaN;
    return picked;
  }

  readTexts(table: TableName, name: string): TextColumn {
    const { ids, codes } = this.source.readTexts(table, name);
    const definition = isDimension(name) ? DIMENSION_REGISTRY[name] : undefined;
    const isOfLanding = definition?.level === 'session' && definition.from === 'firstPageview';
    return { ids, codes: pick(codes, isOfLanding ? this.sessionsOfFirstPageviews() : this.rowsOf(table)) };
  }

  private rowsOf(table: TableName): Int32Array {
    return this.picks[table].rows.subarray(0, this.counts[table]);
  }

  /** For each session, the source's session that has its first pageview. */
  private sessionsOfFirstPageviews(): Int32Array {
    const { rows, parents, length } = this.picks.pageview;
    const sourceSessions = this.source.ints('pageview', 'session');
    const found = new Int32Array(this.counts.sessions).fill(NONE);
    for (let hit = length - 1; hit >= 0; hit--) found[parents[hit] ?? 0] = sourceSessions[rows[hit] ?? 0] ?? NONE;
    return found;
  }

  private pageviews(): Int32Array {
    const views = new Int32Array(this.counts.sessions);
    for (const session of this.ints('pageview', 'session')) views[session] = (views[session] ?? 0) + 1;
    return views;
  }

  private durations(): Int32Array {
    const first = new Int32Array(this.counts.sessions).fill(2 ** 31 - 1);
    const last = new Int32Array(this.counts.sessions);
    for (const type of EVENT_TYPES) {
      const [sessions, times] = [this.ints(type, 'session'), this.ints(type, 'time')];
      for (let hit = 0; hit < sessions.length; hit++) {
        const session = sessions[hit] ?? 0;
        first[session] = Math.min(first[session] ?? 0, times[hit] ?? 0);
        last[session] = Math.max(last[session] ?? 0, times[hit] ?? 0);
      }
    }
    return last.map((time, session) => time - (first[session] ?? 0));
  }
}

function pick(values: Int32Array, rows: Int32Array): Int32Array {
  const picked = new Int32Array(rows.length);
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at] ?? NONE;
    if (row !== NONE) picked[at] = values[row] ?? 0;
  }
  return picked;
}
