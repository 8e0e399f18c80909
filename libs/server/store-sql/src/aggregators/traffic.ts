import { percentOf, type Traffic } from '@tidemark/dto';
import type { Memory } from '../memory';
import type { Entries, Selection } from '../scan/selection';
import { Aggregator } from './aggregator';

const VISITORS = 0;
const SESSIONS = 1;
const PAGEVIEWS = 2;
const BOUNCES = 3;
const DURATION = 4;
/** All pageviews of the sessions counted, also those that a filter on events leaves out. */
const SESSION_PAGEVIEWS = 5;
const LAST_SESSION = 6;
const LAST_VISITOR = 7;
const WIDTH = 8;

export class TrafficAggregator extends Aggregator<Traffic> {
  constructor(memory: Memory) {
    super(memory, WIDTH, LAST_SESSION);
  }

  add({ segment, firstNumber }: Selection, { sessions, weights }: Entries, rows: Int32Array): void {
    const { sums } = this;
    const visitors = segment.ints('sessions', 'visitor');
    const pageviews = segment.ints('sessions', 'pageviews');
    const durations = segment.ints('sessions', 'duration');
    for (let entry = 0; entry < rows.length; entry++) {
      const at = (rows[entry] ?? 0) * WIDTH;
      const session = sessions[entry] ?? 0;
      sums[at + PAGEVIEWS] = (sums[at + PAGEVIEWS] ?? 0) + (weights ? (weights[session] ?? 0) : 1);
      if (sums[at + LAST_SESSION] === firstNumber + session) continue;
      const visitor = firstNumber + (visitors[session] ?? 0);
      const views = pageviews[session] ?? 0;
      sums[at + VISITORS] = (sums[at + VISITORS] ?? 0) + Math.min(1, visitor - (sums[at + LAST_VISITOR] ?? 0));
      sums[at + SESSIONS] = (sums[at + SESSIONS] ?? 0) + 1;
      // One for a single pageview, without a branch that the processor could not predict.
      sums[at + BOUNCES] = (sums[at + BOUNCES] ?? 0) + ((views - 2) >>> 31);
      sums[at + DURATION] = (sums[at + DURATION] ?? 0) + (durations[session] ?? 0);
      sums[at + SESSION_PAGEVIEWS] = (sums[at + SESSION_PAGEVIEWS] ?? 0) + views;
      sums[at + LAST_SESSION] = firstNumber + session;
      sums[at + LAST_VISITOR] = visitor;
    }
  }

  figures(row: number): Traffic {
    const sessions = this.sum(row, SESSIONS);
    return {
      visitors: this.sum(row, VISITORS),
      sessions,
      pageviews: this.sum(row, PAGEVIEWS),
      bounceRate: percentOf(this.sum(row, BOUNCES), sessions),
      avgDuration: sessions ? this.sum(row, DURATION) / sessions / 1000 : null,
      avgPages: sessions ? this.sum(row, SESSION_PAGEVIEWS) / sessions : null,
    };
  }
}
