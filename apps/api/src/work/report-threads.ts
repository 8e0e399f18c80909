import { availableParallelism } from 'node:os';
import type { QueryBatch, ReportEngine, RequestLimits, Result } from '@tidemark/query';
import type { ScanJob } from '@tidemark/store-sql';
import { FairQueue } from './fair-queue';
import { offerHelp } from './scan-help';
import type { ArgumentsOf, ResultOf, TaskName } from './tasks';
import { Workers } from './workers';

const THREADS = Math.min(Math.max(2, availableParallelism()), 8);
/** Reports on one thread take turns every few milliseconds, so a quick one need not wait for a slow one to end. */
const REPORTS_PER_THREAD = 3;
/** A thread takes memory and time to start, and a site whose reports all end sooner than this needs no second. */
const SLOW_MS = 20;
/** Starting a thread slows the reports under way, so it waits for a pause, unless one has run this long. */
const VERY_SLOW_MS = 200;
const PAUSE_MS = 300;

class ReportThread {
  running = 0;
  private isStarting = false;
  readonly workers: Workers;

  constructor(databaseUrl: string, minThreads: number) {
    this.workers = new Workers(databaseUrl, {
      minThreads,
      maxThreads: 1,
      tasksPerThread: THREADS * REPORTS_PER_THREAD + 2,
    });
  }

  get isReady(): boolean {
    return this.workers.hasThread && !this.isStarting;
  }

  async run<Name extends TaskName>(name: Name, ...args: ArgumentsOf<Name>): Promise<ResultOf<Name>> {
    this.running++;
    try {
      return await this.workers.run(name, ...args);
    } finally {
      this.running--;
    }
  }

  async start(): Promise<void> {
    if (this.workers.hasThread) return;
    this.isStarting = true;
    // A report that is sent here would meet the same failure, and tell of it.
    await this.workers.run('start').catch(() => undefined);
    this.isStarting = false;
  }
}

/** Threads that do nothing but reports. One is always ready, and the others start when it gets busy. */
export class ReportThreads {
  /** Hears how long each request's reports took, their wait for a turn included. */
  onDone?: (ms: number) => void;
  private readonly threads: [ReportThread, ...ReportThread[]];
  private pause?: NodeJS.Timeout;
  private isClosing = false;
  private readonly queue = new FairQueue({ perCaller: THREADS + 1, total: THREADS * REPORTS_PER_THREAD });

  constructor(databaseUrl: string) {
    const others = Array.from({ length: THREADS - 1 }, () => new ReportThread(databaseUrl, 0));
    this.threads = [new ReportThread(databaseUrl, 1), ...others];
  }

  engineFor(caller: string, newLimits: () => RequestLimits): ReportEngine {
    return {
      run: async (batches) => {
        const [began, limits] = [performance.now(), newLimits()];
        const results = await this.queue.run(caller, () => this.runNow(batches, limits));
        this.onDone?.(performance.now() - began);
        return results;
      },
    };
  }

  async close(): Promise<void> {
    this.isClosing = true;
    await Promise.all(this.threads.map(({ workers }) => workers.close()));
  }

  private async runNow(batches: QueryBatch[], limits: RequestLimits): Promise<Result[][]> {
    limits.check();
    const thread = this.threads.reduce((best, other) => (other.isReady && other.running < best.running ? other : best));
    const began = performance.now();
    const timer = setTimeout(() => this.startAnother(), VERY_SLOW_MS);
    const help = offerHelp((job) => this.shareScan(job));
    try {
      return await thread.run('runReports', batches, limits.shared, help.port);
    } finally {
      help.close();
      clearTimeout(timer);
      if (performance.now() - began > SLOW_MS) this.startSecondAfterPause();
      else this.pause?.refresh();
    }
  }

  private shareScan(job: ScanJob): Promise<unknown[][]> {
    const free = this.threads.filter(({ isReady, running }) => isReady && running === 0);
    return Promise.all(free.map((thread) => thread.run('takePartInScan', job)));
  }

  private startSecondAfterPause(): void {
    clearTimeout(this.pause);
    this.pause = setTimeout(() => {
      this.pause = undefined;
      if (!this.isClosing) void this.threads[1]?.start();
    }, PAUSE_MS).unref();
  }

  private startAnother(): void {
    const isAnyFree = this.threads.some(({ workers, running }) => workers.hasThread && running === 0);
    if (!isAnyFree && !this.isClosing) void this.threads.find(({ workers }) => !workers.hasThread)?.start();
  }
}
