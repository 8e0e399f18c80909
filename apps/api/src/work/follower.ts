import { availableParallelism } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import type { SqliteTuning } from '@tidemark/database';

/** A smaller import ends before a thread would have paid for its start. */
const WORTH_A_THREAD = 50_000;
const PAUSE_MS = 20;

/** Sessionizes and rolls up in a second thread, while a large import goes on reading and storing. */
export class Follower {
  private following?: Promise<void>;
  private readonly stopping = new AbortController();

  constructor(
    private readonly siteId: number,
    private readonly databaseUrl: string,
    private readonly tuning: SqliteTuning,
  ) {}

  hearOf(storedEvents: number): void {
    if (storedEvents >= WORTH_A_THREAD && availableParallelism() > 1) this.following ??= this.follow();
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    await this.following;
  }

  private async follow(): Promise<void> {
    const { Workers } = await import('./workers');
    const workers = new Workers(this.databaseUrl, { maxThreads: 1 }, this.tuning);
    try {
      while (await sleep(PAUSE_MS, true, { signal: this.stopping.signal })) await workers.run('keepUp', this.siteId);
    } catch {
      // The import itself catches up on whatever is left, and reports what fails then.
    } finally {
      await workers.close();
    }
  }
}
