import { EVENT_TYPES } from '@tidemark/dto';
import { ByteReader, ByteWriter } from '../bytes';
import type { Hit, Session } from '../sessions/session';
import type { KeyOf } from './groupings';
import type { Metric } from './metrics';
import type { Tally } from './tally';

const PART_BYTES = 256 * 1024;

/** A key that leaves the hit out of the table. */
export const NO_ROW = -1;

/** One metric, tallied for each key. It fills from scanned sessions, from stored rollups, or from both. */
export class Table {
  readonly rows = new Map<number, Tally>();

  constructor(
    readonly metric: Metric,
    private readonly keyOf: KeyOf,
  ) {}

  add(hit: Hit, session: Session): void {
    const { needsField } = this.metric;
    if (needsField !== undefined && hit.fields[needsField] === undefined) return;
    const key = this.keyOf(hit, session);
    if (key !== NO_ROW) this.rowOf(key).add(hit, session);
  }

  /** The rows as pairs of a step in the key and a tally, cut into parts of a size that any database takes. */
  encode(): Buffer[] {
    const parts: Buffer[] = [];
    const writer = new ByteWriter();
    let previous = 0;
    for (const key of new Float64Array([...this.rows.keys()]).sort()) {
      writer.uint(key - previous);
      this.rowOf(key).write(writer);
      previous = key;
      if (writer.length < PART_BYTES) continue;
      parts.push(writer.take());
      previous = 0;
    }
    return writer.length ? [...parts, writer.take()] : parts;
  }

  /** Adds an encoded part: each row to the row with its key, or all of them to the row `into`. */
  absorb(part: Uint8Array, into?: number): void {
    for (let key = 0, reader = new ByteReader(part); !reader.isDone;) {
      key += reader.uint();
      this.rowOf(into ?? key).absorb(reader);
    }
  }

  /** Adds one row of an encoded part, if it has it, to the row `into`. */
  absorbRow(part: Uint8Array, wanted: number, into: number): void {
    const passed = this.metric.create();
    for (let key = 0, reader = new ByteReader(part); !reader.isDone && key <= wanted;) {
      key += reader.uint();
      (key === wanted ? this.rowOf(into) : passed).absorb(reader);
    }
  }

  private rowOf(key: number): Tally {
    let row = this.rows.get(key);
    if (!row) this.rows.set(key, (row = this.metric.create()));
    return row;
  }
}

/** Adds each hit to those of the tables that count its type. */
export class Feeder {
  private readonly byType: Table[][] = [];

  constructor(tables: readonly Table[]) {
    for (const type of EVENT_TYPES.keys()) this.byType.push(tables.filter(({ metric }) => metric.hitType === type));
  }

  feed(hit: Hit, session: Session): void {
    const counting = this.byType[hit.type];
    if (counting) for (const table of counting) table.add(hit, session);
  }
}
