import { percentOf } from '@tidemark/dto';
import type { ConversionFigures } from '@tidemark/query';
import type { Memory } from '../memory';
import type { HitTest } from '../scan/compiled-filter';
import type { Entries, Selection } from '../scan/selection';
import { Aggregator } from './aggregator';

const SESSIONS = 0;
const CONVERSIONS = 1;
const BOUNCES = 2;
const LAST_SESSION = 3;
const WIDTH = 4;

export class ConversionAggregator extends Aggregator<ConversionFigures> {
  constructor(
    memory: Memory,
    private readonly goal: HitTest | undefined,
  ) {
    super(memory, WIDTH, LAST_SESSION);
  }

  add(selection: Selection, { sessions }: Entries, rows: Int32Array): void {
    const { sums } = this;
    const { segment, firstNumber } = selection;
    const pageviews = segment.ints('sessions', 'pageviews');
    const reached = this.goal && selection.reached(this.goal);
    for (let entry = 0; entry < rows.length; entry++) {
      const at = (rows[entry] ?? 0) * WIDTH;
      const session = sessions[entry] ?? 0;
      if (sums[at + LAST_SESSION] === firstNumber + session) continue;
      sums[at + LAST_SESSION] = firstNumber + session;
      sums[at + SESSIONS] = (sums[at + SESSIONS] ?? 0) + 1;
      sums[at + BOUNCES] = (sums[at + BOUNCES] ?? 0) + (((pageviews[session] ?? 0) - 2) >>> 31);
      if (reached) sums[at + CONVERSIONS] = (sums[at + CONVERSIONS] ?? 0) + (reached[session] ?? 0);
    }
  }

  figures(row: number): ConversionFigures {
    const [sessions, conversions] = [this.sum(row, SESSIONS), this.sum(row, CONVERSIONS)];
    return { sessions, conversions, rate: percentOf(conversions, sessions), bounces: this.sum(row, BOUNCES) };
  }
}
