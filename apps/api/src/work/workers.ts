import { setTimeout as sleep } from 'node:timers/promises';
import { MessagePort, type Worker } from 'node:worker_threads';
import type { SqliteTuning } from '@tidemark/database';
import { Piscina } from 'piscina';
import { ownFile } from '../package';
import { type Outcome, resultOf } from './outcome';
import type { ArgumentsOf, ResultOf, TaskName } from './tasks';
import type { Job } from './worker';

const IDLE_MS = 60_000;
const MAX_LOAD_MS = 5000;

export interface PoolSize {
  /** The others end after a minute without work. */
  minThreads?: number;
  maxThreads: number;
  tasksPerThread?: number;
}

/** Threads with a connection each, so that long work never holds up /collect. */
export class Workers {
  private readonly pool: Piscina<Job, Outcome>;
  private readonly loaded = new WeakSet<Worker>();

  constructor(
    private readonly databaseUrl: string,
    { minThreads = 0, maxThreads, tasksPerThread = 1 }: PoolSize,
    private readonly tuning: SqliteTuning = {},
  ) {
    this.pool = new Piscina({
      filename: ownFile('dist/apps/api/worker.mjs').href,
      minThreads,
      maxThreads,
      concurrentTasksPerWorker: tasksPerThread,
      idleTimeout: IDLE_MS,
      // A thread that blocks while it waits for work would not notice its MySQL connections closing.
      atomics: 'disabled',
    });
    this.pool.on('message', (id) => {
      for (const thread of this.pool.threads) if (thread.threadId === id) this.loaded.add(thread);
    });
  }

  get hasThread(): boolean {
    return this.pool.threads.length > 0;
  }

  async run<Name extends TaskName>(name: Name, ...args: ArgumentsOf<Name>): Promise<ResultOf<Name>> {
    const transferList = (args as unknown[]).filter((value) => value instanceof MessagePort);
    const outcome = await this.pool.run(
      { databaseUrl: this.databaseUrl, tuning: this.tuning, name, args },
      { transferList },
    );
    return resultOf(outcome) as ResultOf<Name>;
  }

  /** Whatever a thread had not committed is rolled back, and taken up again at the next start. */
  async close(): Promise<void> {
    // Node 20 can abort the process if a thread is ended while it loads its modules, as after a failed start.
    const isLoading = (): boolean => this.pool.threads.some((thread) => !this.loaded.has(thread));
    for (const end = performance.now() + MAX_LOAD_MS; isLoading() && performance.now() < end;) await sleep(10);
    await this.pool.destroy();
  }
}
