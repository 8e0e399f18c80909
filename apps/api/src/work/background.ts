import { setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Logger } from 'pino';

/** Jobs that the server repeats. A job never overlaps itself, and one that fails simply runs again. */
export class Background {
  private readonly stopping = new AbortController();

  constructor(private readonly log: Logger) {
    // Every job listens while it sleeps, which past ten Node would take for a leak.
    setMaxListeners(0, this.stopping.signal);
  }

  every(ms: number, name: string, job: () => Promise<unknown>): void {
    void this.repeat(ms, name, job);
  }

  stop(): void {
    this.stopping.abort();
  }

  private async repeat(ms: number, name: string, job: () => Promise<unknown>): Promise<void> {
    const { signal } = this.stopping;
    let lastFailure: string | undefined;
    do {
      const failure = await job().then(
        () => undefined,
        (error: unknown) => String(error),
      );
      // An outage is logged once, not every second.
      if (failure && failure !== lastFailure && !signal.aborted) this.log.error({ job: name }, failure);
      lastFailure = failure;
    } while (await sleep(ms, true, { signal }).catch(() => false));
  }
}
