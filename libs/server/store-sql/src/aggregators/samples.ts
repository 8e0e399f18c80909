import { LCP_PHASES, type LcpPhases } from '@tidemark/dto';
import { type PhaseFigures, TIME_SCALE } from '@tidemark/query';
import type { Memory } from '../memory';
import type { Entries, Selection } from '../scan/selection';
import { Aggregator } from './aggregator';

export class CountAggregator extends Aggregator<{ count: number }> {
  constructor(memory: Memory) {
    super(memory, 1);
  }

  add(_: Selection, __: Entries, rows: Int32Array): void {
    const { sums } = this;
    for (let entry = 0; entry < rows.length; entry++) {
      const row = rows[entry] ?? 0;
      sums[row] = (sums[row] ?? 0) + 1;
    }
  }

  override addToOne(_: Selection, entries: Entries, row: number): void {
    this.increase(row, 0, entries.rows.length);
  }

  figures(row: number): { count: number } {
    return { count: this.sum(row, 0) };
  }
}

/** The number of samples, then the sum of each phase. */
const PHASES_WIDTH = 1 + LCP_PHASES.length;

export class PhaseAggregator extends Aggregator<PhaseFigures> {
  constructor(memory: Memory) {
    super(memory, PHASES_WIDTH);
  }

  add(selection: Selection, entries: Entries, rows: Int32Array): void {
    const { sums } = this;
    for (const [index, phase] of LCP_PHASES.entries()) {
      const values = selection.numbersOf(entries, `lcpPhase.${phase}`);
      for (let entry = 0; entry < values.length; entry++) {
        const value = values[entry] ?? NaN;
        if (Number.isNaN(value)) continue;
        const at = (rows[entry] ?? 0) * PHASES_WIDTH;
        if (index === 0) sums[at] = (sums[at] ?? 0) + 1;
        sums[at + 1 + index] = (sums[at + 1 + index] ?? 0) + value;
      }
    }
  }

  figures(row: number): PhaseFigures {
    const samples = this.sum(row, 0);
    const means = LCP_PHASES.map((phase, index) => [phase, this.sum(row, 1 + index) / (samples || 1) / TIME_SCALE]);
    return { samples, ...(Object.fromEntries(means) as LcpPhases) };
  }
}
