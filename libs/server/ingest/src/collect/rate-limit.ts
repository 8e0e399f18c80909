import { LRUCache } from 'lru-cache';

const WINDOW_MS = 60_000;
const MAX_ADDRESSES = 50_000;

/** Counts each address's events by the minute. Past its size it forgets the addresses that have been quiet longest. */
export class RateLimit {
  private readonly windows = new LRUCache<string, { endsAt: number; events: number }>({ max: MAX_ADDRESSES });

  /** `eventsPerMinute` of 0 sets no limit. */
  constructor(readonly eventsPerMinute: number) {}

  /** Counts the events and returns 0, or refuses them and returns the seconds until there is room. */
  secondsToWait(address: string, events: number, now: number): number {
    if (this.eventsPerMinute === 0) return 0;
    let window = this.windows.get(address);
    if (!window || window.endsAt <= now) this.windows.set(address, (window = { endsAt: now + WINDOW_MS, events: 0 }));
    if (window.events >= this.eventsPerMinute) return Math.ceil((window.endsAt - now) / 1000);
    window.events += Math.max(events, 1);
    return 0;
  }

  /** Addresses are not to be kept, even in memory, once their minute is over. */
  discardOld(now: number): void {
    for (const [address, { endsAt }] of [...this.windows.entries()]) if (endsAt <= now) this.windows.delete(address);
  }
}
