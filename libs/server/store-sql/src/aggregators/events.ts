import type { EventCounts } from '@tidemark/dto';
import type { Memory } from '../memory';
import type { Entries, Selection } from '../scan/selection';
import { Aggregator } from './aggregator';

const OCCURRENCES = 0;
const SESSIONS = 1;
const VISITORS = 2;
const LAST_SESSION = 3;
const LAST_VISITOR = 4;
const WIDTH = 5;

export class EventAggregator extends Aggregator<EventCounts> {
  constructor(memory: Memory) {
    super(memory, WIDTH, LAST_SESSION);
  }

  add({ segment, firstNumber }: Selection, { sessions }: Entries, rows: Int32Array): void {
    const { sums } = this;
    const [visitors, pageviews] = [segment.ints('sessions', 'visitor'), segment.ints('sessions', 'pageviews')];
    for (let entry = 0; entry < rows.length; entry++) {
      const at = (rows[entry] ?? 0) * WIDTH;
      const session = sessions[entry] ?? 0;
      sums[at + OCCURRENCES] = (sums[at + OCCURRENCES] ?? 0) + 1;
      if (sums[at + LAST_SESSION] === firstNumber + session || pageviews[session] === 0) continue;
      const visitor = firstNumber + (visitors[session] ?? 0);
      sums[at + SESSIONS] = (sums[at + SESSIONS] ?? 0) + 1;
      if (sums[at + LAST_VISITOR] !== visitor) sums[at + VISITORS] = (sums[at + VISITORS] ?? 0) + 1;
      sums[at + LAST_SESSION] = firstNumber + session;
      sums[at + LAST_VISITOR] = visitor;
    }
  }

  figures(row: number): EventCounts {
    return {
      occurrences: this.sum(row, OCCURRENCES),
      sessions: this.sum(row, SESSIONS),
      visitors: this.sum(row, VISITORS),
    };
  }
}
