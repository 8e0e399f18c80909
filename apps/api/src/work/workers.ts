import { availableParallelism } from 'node:os';
import type { SqliteTuning } from '@tidemark/database';
import { Piscina } from 'piscina';
import { ownFile } from '../package';
import { type Outcome, resultOf } from './outcome';
import type { ArgumentsOf, ResultOf, TaskName } from './tasks';
import type { Job } from './worker';

/** A rebuild, a fold and a slow report must still leave a thread for a quick report. */
const THREADS = Math.min(Math.max(4, availableParallelism()), 8);
const IDLE_MS = 60_000;

/** Threads with a connection each, so that long work never holds up /collect. */
export class Workers {
  private readonly pool = new Piscina<Job | undefined, Outcome>({
    filename: ownFile('dist/apps/api/worker.mjs').href,
    minThreads: 1,
    maxThreads: THREADS,
    idleTimeout: IDLE_MS,
    // A thread that blocks while it waits for work would not notice its MySQL connections closing.
    atomics: 'disabled',
  });

  private isUnused = true;

  /** Hears how long each task took, its wait for a thread included. */
  onDone?: (name: TaskName, ms: number) => void;

  constructor(
    private readonly databaseUrl: string,
    private readonly tuning: SqliteTuning = {},
  ) {}

  async run<Name extends TaskName>(name: Name, ...args: ArgumentsOf<Name>): Promise<ResultOf<Name>> {
    this.isUnused = false;
    const began = performance.now();
    const outcome = await this.pool.run({ databaseUrl: this.databaseUrl, tuning: this.tuning, name, args });
    this.onDone?.(name, performance.now() - began);
    return resultOf(outcome) as ResultOf<Name>;
  }

  /** Whatever a thread had not committed is rolled back, and taken up again at the next start. */
  async close(): Promise<void> {
    // Node 20 can abort the process if a thread is ended while it loads its modules, as after a failed start.
    if (this.isUnused) await this.pool.run(undefined, { name: 'loaded' }).catch(() => undefined);
    await this.pool.destroy();
  }
}
