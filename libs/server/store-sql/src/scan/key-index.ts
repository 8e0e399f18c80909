import type { Memory } from '../memory';

/** Keys below this are places in an array, which is several times quicker than hashing. Most ids are. */
const DIRECT_KEYS = 2 ** 18;

/** Numbers distinct keys from 0, in order of appearance. Keys are whole numbers that are not negative. */
export class KeyIndex {
  size = 0;
  private keys = new Float64Array(0);
  /** For each small key, its number plus one, or zero. */
  private direct = new Int32Array(0);
  /** A hash table with open addressing. A slot is a key and its number plus one, or two zeros. */
  private slots = new Float64Array(32);
  private hashed = 0;

  constructor(private readonly memory: Memory) {}

  keyOf(number: number): number {
    return this.keys[number] ?? 0;
  }

  /** Adds the key if it is new. */
  numberOf(key: number): number {
    const found = key < this.direct.length ? (this.direct[key | 0] ?? 0) : (this.slots[this.slotOf(key) + 1] ?? 0) | 0;
    return found > 0 ? found - 1 : this.add(key);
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
    const number = this.size++;
    this.keys = this.memory.grown(this.keys, this.size);
    this.keys[number] = key;
    if (key < DIRECT_KEYS) {
      // A power of two, so that it never grows past the limit.
      this.direct = this.memory.grown(this.direct, 2 ** (32 - Math.clz32(key)));
      this.direct[key] = number + 1;
    } else if (4 * ++this.hashed <= this.slots.length) this.hash(number);
    else {
      this.slots = this.memory.grown(new Float64Array(0), 2 * this.slots.length);
      for (let each = 0; each < this.size; each++) if (this.keyOf(each) >= DIRECT_KEYS) this.hash(each);
    }
    return number;
  }

  private hash(number: number): void {
    const slot = this.slotOf(this.keyOf(number));
    this.slots[slot] = this.keyOf(number);
    this.slots[slot + 1] = number + 1;
  }
}
