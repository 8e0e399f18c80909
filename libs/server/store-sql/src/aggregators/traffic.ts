import { percentOf, type Traffic } from '@tidemark/dto';
import type { ByteReader, ByteWriter } from '../bytes';
import type { Memory } from '../memory';
import type { Entries, Selection } from '../scan/selection';
import { Aggregator } from './aggregator';

// These sums are chosen to need few writes for each entry.
enum Slot {
  LongerSessions,
  Bounces,
  /** Sessions of a visitor who has been counted already. */
  Returns,
  Duration,
  /** All pageviews of the sessions counted, also those that a filter on events leaves out. */
  SessionPageviews,
  /** Those that are left out. */
  OtherPageviews,
  LastSession,
  Width = 8,
}

/** The sums of whole sessions, in the order of the slots. */
function totalsOf({ segment }: Selection, { sessions, weights }: Entries): number[] {
  const visitors = segment.ints('sessions', 'visitor');
  const [pageviews, durations] = [segment.ints('sessions', 'pageviews'), segment.ints('sessions', 'duration')];
  let bounces = 0;
  let returns = 0;
  let duration = 0;
  let all = 0;
  let kept = 0;
  for (let entry = 0, previous = -1; entry < sessions.length; entry++) {
    const session = sessions[entry] ?? 0;
    const visitor = visitors[session] ?? 0;
    const views = pageviews[session] ?? 0;
    bounces += (views - 2) >>> 31;
    returns += (visitor - previous - 1) >>> 31;
    duration += durations[session] ?? 0;
    all += views;
    kept += weights ? (weights[session] ?? 0) : views;
    previous = visitor;
  }
  return [sessions.length - bounces, bounces, returns, duration, all, all - kept];
}

export class TrafficAggregator extends Aggregator<Traffic> {
  constructor(memory: Memory) {
    super(memory, Slot.Width);
  }

  override hasCounted(row: number): boolean {
    return this.sum(row, Slot.SessionPageviews) > 0;
  }

  add(selection: Selection, { table, sessions, weights }: Entries, rows: Int32Array): void {
    const { sums } = this;
    const { segment, firstNumber } = selection;
    const [pageviews, durations] = [segment.ints('sessions', 'pageviews'), segment.ints('sessions', 'duration')];
    const firsts = selection.firstSessions();
    const isOfHits = table !== 'sessions';
    for (let entry = 0; entry < rows.length; entry++) {
      const at = (rows[entry] ?? 0) * Slot.Width;
      const session = sessions[entry] ?? 0;
      const last = (sums[at + Slot.LastSession] ?? 0) - firstNumber;
      if (last === session) {
        sums[at + Slot.OtherPageviews] = (sums[at + Slot.OtherPageviews] ?? 0) - 1;
        continue;
      }
      const views = pageviews[session] ?? 0;
      // Bounces if there is a single pageview, without a branch that the processor could not predict.
      const kind = at + ((views - 2) >>> 31);
      sums[kind] = (sums[kind] ?? 0) + 1;
      sums[at + Slot.Duration] = (sums[at + Slot.Duration] ?? 0) + (durations[session] ?? 0);
      sums[at + Slot.SessionPageviews] = (sums[at + Slot.SessionPageviews] ?? 0) + views;
      sums[at + Slot.LastSession] = firstNumber + session;
      if (last >= (firsts[session] ?? 0)) sums[at + Slot.Returns] = (sums[at + Slot.Returns] ?? 0) + 1;
      if (isOfHits || weights) {
        sums[at + Slot.OtherPageviews] =
          (sums[at + Slot.OtherPageviews] ?? 0) + views - (weights ? (weights[session] ?? 0) : 1);
      }
    }
  }

  override addToOne(selection: Selection, entries: Entries, row: number): void {
    if (entries.table !== 'sessions') return super.addToOne(selection, entries, row);
    selection
      .once(Slot, entries, () => totalsOf(selection, entries))
      .forEach((sum, slot) => this.increase(row, slot, sum));
  }

  override write(row: number, writer: ByteWriter): void {
    const { visitors, sessions, pageviews } = this.figures(row);
    for (const count of [visitors, sessions, pageviews]) writer.uint(count);
    for (const slot of [Slot.Bounces, Slot.Duration, Slot.SessionPageviews]) writer.uint(this.sum(row, slot));
  }

  override merge(row: number, reader: ByteReader): void {
    const visitors = reader.uint();
    const sessions = reader.uint();
    const pageviews = reader.uint();
    const bounces = reader.uint();
    this.increase(row, Slot.LongerSessions, sessions - bounces);
    this.increase(row, Slot.Bounces, bounces);
    this.increase(row, Slot.Returns, sessions - visitors);
    this.increase(row, Slot.Duration, reader.uint());
    const sessionPageviews = reader.uint();
    this.increase(row, Slot.SessionPageviews, sessionPageviews);
    this.increase(row, Slot.OtherPageviews, sessionPageviews - pageviews);
  }

  figures(row: number): Traffic {
    const sessions = this.sum(row, Slot.LongerSessions) + this.sum(row, Slot.Bounces);
    return {
      visitors: sessions - this.sum(row, Slot.Returns),
      sessions,
      pageviews: this.sum(row, Slot.SessionPageviews) - this.sum(row, Slot.OtherPageviews),
      bounceRate: percentOf(this.sum(row, Slot.Bounces), sessions),
      avgDuration: sessions ? this.sum(row, Slot.Duration) / sessions / 1000 : null,
      avgPages: sessions ? this.sum(row, Slot.SessionPageviews) / sessions : null,
    };
  }
}
