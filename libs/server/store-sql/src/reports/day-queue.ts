import type { Period } from '../periods';

/** Days that wait to be scanned, in order. Several threads may take from it. */
export class DayQueue {
  constructor(
    private readonly days: Period[],
    readonly next: Int32Array = new Int32Array(new SharedArrayBuffer(4)),
  ) {}

  get left(): number {
    return Math.max(0, this.days.length - Atomics.load(this.next, 0));
  }

  take(count: number): Period[] {
    const first = Atomics.add(this.next, 0, count);
    return this.days.slice(first, first + count);
  }

  end(): void {
    Atomics.store(this.next, 0, this.days.length);
  }
}
