import type { Traffic } from '@tidemark/dto';
import type { ByteReader, ByteWriter } from '../bytes';
import type { Memory } from '../memory';
import type { Entries, Selection } from '../scan/selection';
import { Aggregator } from './aggregator';

enum Slot {
  Sessions,
  /** Sessions of a visitor who has been counted already. */
  Returns,
  /** Those after a session's first. */
  FurtherPageviews,
  LastSession,
  Width,
}

/** What a rollup of traffic has after its three counts. */
const OTHER_SUMS = 3;

/** Traffic without its rates and averages. Most tables show no more, and it takes half the time. */
export class TrafficCountAggregator extends Aggregator<Traffic> {
  constructor(memory: Memory) {
    super(memory, Slot.Width, Slot.Width, new Uint32Array(0));
  }

  add(selection: Selection, { table, sessions, weights }: Entries, rows: Int32Array): void {
    const { sums } = this;
    const firstNumber = selection.firstNumber | 0;
    const firsts = selection.firstSessions();
    const pageviews = table === 'sessions' ? (weights ?? selection.segment.ints('sessions', 'pageviews')) : undefined;
    for (let entry = 0; entry < rows.length; entry++) {
      const at = (rows[entry] ?? 0) * Slot.Width;
      const session = sessions[entry] ?? 0;
      const last = ((sums[at + Slot.LastSession] ?? 0) - firstNumber) | 0;
      if (last === session) {
        sums[at + Slot.FurtherPageviews] = (sums[at + Slot.FurtherPageviews] ?? 0) + 1;
        continue;
      }
      sums[at + Slot.Sessions] = (sums[at + Slot.Sessions] ?? 0) + 1;
      sums[at + Slot.LastSession] = firstNumber + session;
      if (last >= (firsts[session] ?? 0)) sums[at + Slot.Returns] = (sums[at + Slot.Returns] ?? 0) + 1;
      if (pageviews)
        sums[at + Slot.FurtherPageviews] = (sums[at + Slot.FurtherPageviews] ?? 0) + (pageviews[session] ?? 0) - 1;
    }
  }

  override write(row: number, writer: ByteWriter): void {
    const { visitors, sessions, pageviews } = this.figures(row);
    for (const count of [visitors, sessions, pageviews]) writer.uint(count);
    for (let other = 0; other < OTHER_SUMS; other++) writer.uint(0);
  }

  override merge(row: number, reader: ByteReader): void {
    const visitors = reader.uint();
    const sessions = reader.uint();
    this.increase(row, Slot.Sessions, sessions);
    this.increase(row, Slot.Returns, sessions - visitors);
    this.increase(row, Slot.FurtherPageviews, reader.uint() - sessions);
    for (let other = 0; other < OTHER_SUMS; other++) reader.uint();
  }

  figures(row: number): Traffic {
    const sessions = this.sum(row, Slot.Sessions);
    return {
      visitors: sessions - this.sum(row, Slot.Returns),
      sessions,
      pageviews: sessions + this.sum(row, Slot.FurtherPageviews),
      bounceRate: null,
      avgDuration: null,
      avgPages: null,
    };
  }
}
