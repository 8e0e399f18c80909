import type { ErrorFigures } from '@tidemark/query';
import type { ByteReader, ByteWriter } from '../bytes';
import type { Memory } from '../memory';
import type { Entries, Selection } from '../scan/selection';
import { originOf } from '../segments/segment';
import { Aggregator } from './aggregator';

const OCCURRENCES = 0;
const SESSIONS = 1;
const FIRST_SEEN = 2;
const LAST_SEEN = 3;
const LATEST_DETAIL = 4;
const LAST_SESSION = 5;
const WIDTH = 6;

export class ErrorAggregator extends Aggregator<ErrorFigures> {
  constructor(memory: Memory) {
    super(memory, WIDTH);
  }

  add({ segment, day, firstNumber }: Selection, entries: Entries, rows: Int32Array): void {
    const { sums } = this;
    const { rows: hits, sessions } = entries;
    const pageviews = segment.ints('sessions', 'pageviews');
    const times = segment.ints('error', 'time');
    const details = segment.texts('error', 'errorDetail');
    for (let entry = 0; entry < rows.length; entry++) {
      const at = (rows[entry] ?? 0) * WIDTH;
      const hit = hits[entry] ?? 0;
      const session = sessions[entry] ?? 0;
      const isNewSession = sums[at + LAST_SESSION] !== firstNumber + session && pageviews[session] !== 0;
      const instant = originOf(day) + (times[hit] ?? 0);
      sums[at + LAST_SESSION] = firstNumber + session;
      this.count(at, 1, Number(isNewSession), instant, instant, details.ids[details.codes[hit] ?? 0] ?? 0);
    }
  }

  override write(row: number, writer: ByteWriter): void {
    for (const slot of [OCCURRENCES, SESSIONS, FIRST_SEEN]) writer.uint(this.sum(row, slot));
    writer.uint(this.sum(row, LAST_SEEN) - this.sum(row, FIRST_SEEN));
    writer.uint(this.latestDetail(row));
  }

  override merge(row: number, reader: ByteReader): void {
    const occurrences = reader.uint();
    const sessions = reader.uint();
    const first = reader.uint();
    this.count(row * WIDTH, occurrences, sessions, first, first + reader.uint(), reader.uint());
  }

  figures(row: number): ErrorFigures {
    const occurrences = this.sum(row, OCCURRENCES);
    return {
      occurrences,
      sessions: this.sum(row, SESSIONS),
      firstSeen: occurrences ? this.sum(row, FIRST_SEEN) : null,
      lastSeen: occurrences ? this.sum(row, LAST_SEEN) : null,
    };
  }

  /** The dictionary id of the latest occurrence's message and stack. */
  latestDetail(row: number): number {
    return this.sum(row, LATEST_DETAIL);
  }

  private count(at: number, occurrences: number, sessions: number, first: number, last: number, detail: number): void {
    const { sums } = this;
    const lastSeen = sums[at + LAST_SEEN] ?? 0;
    if (sums[at + OCCURRENCES] === 0 || first < (sums[at + FIRST_SEEN] ?? 0)) sums[at + FIRST_SEEN] = first;
    sums[at + OCCURRENCES] = (sums[at + OCCURRENCES] ?? 0) + occurrences;
    sums[at + SESSIONS] = (sums[at + SESSIONS] ?? 0) + sessions;
    if (last < lastSeen || (last === lastSeen && detail < (sums[at + LATEST_DETAIL] ?? 0))) return;
    sums[at + LAST_SEEN] = last;
    sums[at + LATEST_DETAIL] = detail;
  }
}
