import { percentOf } from '@tidemark/dto';
import type { ConversionFigures } from '@tidemark/query';
import type { Memory } from '../memory';
import type { HitTest } from '../scan/compiled-filter';
import type { Entries, Selection } from '../scan/selection';
import { Aggregator, type Sums } from './aggregator';

/** A session counts in one of these: by whether it bounced, and whether it converted. */
enum Slot {
  Neither,
  Bounced,
  Converted,
  Both,
  Width,
}

/** The slot that each entry's session counts in. */
function slotsOf(selection: Selection, { sessions }: Entries, goal: HitTest | undefined): Int32Array {
  const pageviews = selection.segment.ints('sessions', 'pageviews');
  const reached = goal && selection.reached(goal);
  const slots = selection.memory.ints(sessions.length);
  for (let entry = 0; entry < slots.length; entry++) {
    const session = sessions[entry] ?? 0;
    slots[entry] = (((pageviews[session] ?? 0) - 2) >>> 31) + (reached ? Slot.Converted * (reached[session] ?? 0) : 0);
  }
  return slots;
}

function countInSlots(sums: Sums, rows: Int32Array, slots: Int32Array): void {
  for (let entry = 0; entry < rows.length; entry++) {
    const at = (rows[entry] ?? 0) * Slot.Width + (slots[entry] ?? 0);
    sums[at] = (sums[at] ?? 0) + 1;
  }
}

export class ConversionAggregator extends Aggregator<ConversionFigures> {
  /** By row. Needed only where a session may come several times. */
  private lastSessions = new Float64Array(0);

  constructor(
    memory: Memory,
    private readonly goal: HitTest | undefined,
  ) {
    // Impact has many rows in many panels, which are quicker the more of them stay in the processor's cache.
    super(memory, Slot.Width, Slot.Width, new Uint32Array(0));
  }

  override hasCounted(row: number): boolean {
    return this.sessions(row) > 0;
  }

  add(selection: Selection, entries: Entries, rows: Int32Array): void {
    const { sums, goal } = this;
    const slots = selection.once(goal ?? Slot, entries, () => slotsOf(selection, entries, goal));
    if (entries.table === 'sessions') return countInSlots(sums, rows, slots);
    const { sessions } = entries;
    const { firstNumber } = selection;
    const lastSessions = (this.lastSessions = this.memory.grown(this.lastSessions, sums.length / Slot.Width));
    for (let entry = 0; entry < rows.length; entry++) {
      const row = rows[entry] ?? 0;
      const session = firstNumber + (sessions[entry] ?? 0);
      if (lastSessions[row] === session) continue;
      lastSessions[row] = session;
      const at = row * Slot.Width + (slots[entry] ?? 0);
      sums[at] = (sums[at] ?? 0) + 1;
    }
  }

  figures(row: number): ConversionFigures {
    const sessions = this.sessions(row);
    const conversions = this.sum(row, Slot.Converted) + this.sum(row, Slot.Both);
    const bounces = this.sum(row, Slot.Bounced) + this.sum(row, Slot.Both);
    return { sessions, conversions, rate: percentOf(conversions, sessions), bounces };
  }

  private sessions(row: number): number {
    return (
      this.sum(row, Slot.Neither) +
      this.sum(row, Slot.Bounced) +
      this.sum(row, Slot.Converted) +
      this.sum(row, Slot.Both)
    );
  }
}
