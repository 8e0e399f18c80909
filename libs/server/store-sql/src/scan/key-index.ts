import type { Memory } from '../memory';

/** Numbers distinct keys from 0, in order of appearance. Keys are whole numbers that are not negative. */
export class KeyIndex {
  size = 0;
  private keys = new Float64Array(0);
  /** A hash table with open addressing. A slot is a key and its number plus one, or two zeros. */
  private slots = new Float64Array(32);

  constructor(private readonly memory: Memory) {}

  keyOf(number: number): number {
    return this.keys[number] ?? 0;
  }

  /** -1 if there is no such key. */
  find(key: number): number {
    return (this.slots[this.slotOf(key) + 1] ?? 0) - 1;
  }

  /** Adds the key if it is new. */
  numberOf(key: number): number {
    const found = this.slots[this.slotOf(key) + 1] ?? 0;
    return found > 0 ? (found - 1) | 0 : this.add(key);
  }

  private slotOf(key: number): number {
    const { slots } = this;
    const hash = Math.imul((key | 0) ^ Math.imul(key / 2 ** 32, 0x85ebca6b), 0x9e3779b1);
    const mask = slots.length - 2;
    let slot = (hash ^ (hash >>> 16)) & mask;
    while (slots[slot] !== key && slots[slot + 1] !== 0) slot = (slot + 2) & mask;
    return slot;
  }

  private add(key: number): number {
    this.keys = this.memory.grown(this.keys, this.size + 1);
    this.keys[this.size++] = key;
    const isCrowded = 4 * this.size > this.slots.length;
    if (isCrowded) this.slots = this.memory.grown(new Float64Array(0), 2 * this.slots.length);
    for (let number = isCrowded ? 0 : this.size - 1; number < this.size; number++) {
      const slot = this.slotOf(this.keyOf(number));
      this.slots[slot] = this.keyOf(number);
      this.slots[slot + 1] = number + 1;
    }
    return this.size - 1;
  }
}
