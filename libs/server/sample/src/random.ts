export interface Weighted {
  weight: number;
}

const GOLDEN_STEP = 0x9e3779b9;

/** The last step of MurmurHash3: every bit of the result depends on every bit given. */
function mix(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return (second ^ (second >>> 16)) >>> 0;
}

/** Random numbers that depend on nothing but the whole numbers that name their stream. */
export class Random {
  private state: number;

  constructor(...keys: number[]) {
    this.state = keys.reduce((state, key) => mix(mix(state + GOLDEN_STEP) ^ key), 0);
  }

  /** From 0 up to, but not including, 1. */
  next(): number {
    this.state = (this.state + GOLDEN_STEP) >>> 0;
    return mix(this.state) / 2 ** 32;
  }

  chance(probability: number): boolean {
    return this.next() < probability;
  }

  between(from: number, to: number): number {
    return from + this.next() * (to - from);
  }

  /** Log-normal, with the long tail that waiting times have. */
  around(median: number, spread: number): number {
    const normal = Math.sqrt(-2 * Math.log(1 - this.next())) * Math.cos(2 * Math.PI * this.next());
    return median * Math.exp(spread * normal);
  }

  oneOf<T>(items: readonly T[]): T {
    return items[Math.floor(this.next() * items.length)] as T;
  }

  pick<T extends Weighted>(items: readonly T[]): T {
    let rest = this.next() * items.reduce((sum, item) => sum + item.weight, 0);
    return items.find((item) => (rest -= item.weight) < 0) ?? (items.at(-1) as T);
  }
}
