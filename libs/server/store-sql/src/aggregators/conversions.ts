import { percentOf } from '@tidemark/dto';
import type { ConversionFigures } from '@tidemark/query';
import type { Memory } from '../memory';
import type { HitTest } from '../scan/compiled-filter';
import type { Entries, Selection } from '../scan/selection';
import { Aggregator } from './aggregator';

/** A session counts in one of the first four: by whether it bounced, and whether it converted. */
enum Slot {
  Neither,
  Bounced,
  Converted,
  Both,
  LastSession,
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

export class ConversionAggregator extends Aggregator<ConversionFigures> {
  constructor(
    memory: Memory,
    private readonly goal: HitTest | undefined,
  ) {
    super(memory, Slot.Width, Slot.LastSession);
  }

  override hasCounted(row: number): boolean {
    return this.sessions(row) > 0;
  }

  add(selection: Selection, entries: Entries, rows: Int32Array): void {
    const { sums, goal } = this;
    const { sessions } = entries;
    const slots = selection.once(goal ?? Slot, entries, () => slotsOf(selection, entries, goal));
    const mayRepeat = entries.table !== 'sessions';
    for (let entry = 0; entry < rows.length; entry++) {
      const at = (rows[entry] ?? 0) * Slot.Width;
      if (mayRepeat) {
        const session = selection.firstNumber + (sessions[entry] ?? 0);
        if (sums[at + Slot.LastSession] === session) continue;
        sums[at + Slot.LastSession] = session;
      }
      const slot = at + (slots[entry] ?? 0);
      sums[slot] = (sums[slot] ?? 0) + 1;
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
