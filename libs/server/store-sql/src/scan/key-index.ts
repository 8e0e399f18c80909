import type { Memory } from '../memory';

export const MAX_KEYS = 3;

/** Numbers the distinct combinations of up to three keys from 0, in order of appearance. */
export class KeyIndex {
  size = 0;
  private keys = new Float64Array(0);
  /** A hash table with open addressing. Each slot has a row plus one, or zero. */
  private slots = new Int32Array(16);

  constructor(private readonly memory: Memory) {}

  keyOf(row: number, position = 0): number {
    return this.keys[row * MAX_KEYS + position] ?? 0;
  }

  /** -1 if there is no such row. */
  find(a: number, b = 0, c = 0): number {
    return (this.slots[this.slotOf(a, b, c)] ?? 0) - 1;
  }

  /** Adds the row if it is new. */
  rowOf(a: number, b = 0, c = 0): number {
    const slot = this.slotOf(a, b, c);
    const found = this.slots[slot] ?? 0;
    return found > 0 ? found - 1 : this.add(slot, a, b, c);
  }

  private slotOf(a: number, b: number, c: number): number {
    const { keys, slots } = this;
    const hash = Math.imul(Math.imul(Math.imul(a, 0x9e3779b1) ^ b, 0x85ebca6b) ^ c, 0xc2b2ae35);
    for (let slot = hash ^ (hash >>> 15); ; slot++) {
      slot &= slots.length - 1;
      const at = ((slots[slot] ?? 0) - 1) * MAX_KEYS;
      if (at < 0 || (keys[at] === a && keys[at + 1] === b && keys[at + 2] === c)) return slot;
    }
  }

  private add(slot: number, a: number, b: number, c: number): number {
    const row = this.size++;
    const keys = (this.keys = this.memory.grown(this.keys, this.size * MAX_KEYS));
    keys[row * MAX_KEYS] = a;
    keys[row * MAX_KEYS + 1] = b;
    keys[row * MAX_KEYS + 2] = c;
    this.slots[slot] = row + 1;
    if (2 * this.size > this.slots.length) this.rehash();
    return row;
  }

  private rehash(): void {
    this.slots = this.memory.grown(new Int32Array(0), 2 * this.slots.length);
    for (let row = 0; row < this.size; row++) {
      this.slots[this.slotOf(this.keyOf(row, 0), this.keyOf(row, 1), this.keyOf(row, 2))] = row + 1;
    }
  }
}
