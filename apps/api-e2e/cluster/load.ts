import { setTimeout as sleep } from 'node:timers/promises';
import { eventually } from '@tidemark/testing';
import { pageview, send } from '../src/support/beacons';

export const VISITORS = 40;
const SENDERS = 4;
const PAUSE_MS = 100;
const MAX_REQUESTS = 30_000;
const MAX_MS = 15 * 60_000;

/** Sends pageviews until it is stopped, and repeats each request until it is acknowledged, as the tracker does. */
export class Load {
  /** Acknowledged events by page. */
  readonly pageviews: Record<string, number> = {};
  readonly statuses = new Set<number>();
  acknowledged = 0;
  private made = 0;
  private requests = 0;
  private isStopping = false;
  private deadline = Date.now() + MAX_MS;
  private readonly senders: Promise<void>[];

  constructor(private readonly origin: string) {
    this.senders = Array.from({ length: SENDERS }, () => this.keepSending());
  }

  async untilMoreAreAcknowledged(count = 60) {
    const goal = this.acknowledged + count;
    await eventually(() => expect(this.acknowledged).toBeGreaterThanOrEqual(goal), 120_000);
  }

  /** Waits for the requests under way to be acknowledged. */
  async finish() {
    this.isStopping = true;
    await Promise.all(this.senders);
  }

  abandon() {
    this.deadline = 0;
    return this.finish();
  }

  private get isWithinBounds() {
    return this.requests < MAX_REQUESTS && Date.now() < this.deadline;
  }

  private async keepSending() {
    while (!this.isStopping && this.isWithinBounds) {
      const number = this.made++;
      // New pages keep coming, so that nodes also race to add the same text.
      const pages = [`/${number % 5}`, `/new/${Math.floor(number / 16)}`];
      const events = pages.map((page) => pageview(page));
      while (this.isWithinBounds) {
        this.requests++;
        const { status } = await send(this.origin, events, 1 + (number % VISITORS)).catch(() => ({ status: 0 }));
        this.statuses.add(status);
        if (status === 202) this.note(pages);
        await sleep(PAUSE_MS);
        if (status === 202) break;
      }
    }
  }

  private note(pages: string[]) {
    for (const page of pages) this.pageviews[page] = (this.pageviews[page] ?? 0) + 1;
    this.acknowledged += pages.length;
  }
}
