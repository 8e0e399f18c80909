import { availableParallelism } from 'node:os';
import { ReportThreads } from './report-threads';
import { Workers } from './workers';

/** A rebuild, an upload and an export must still leave a thread for a source map. */
const JOB_THREADS = Math.min(Math.max(4, availableParallelism()), 8);

/** A server's threads. Each kind of work has its own, so that none can starve another. */
export class Threads {
  readonly reports: ReportThreads;
  /** Keeps sessions up to date with live traffic. */
  readonly sessionizer: Workers;
  readonly jobs: Workers;

  constructor(databaseUrl: string) {
    this.reports = new ReportThreads(databaseUrl);
    this.sessionizer = new Workers(databaseUrl, { maxThreads: 1, tasksPerThread: 2 });
    this.jobs = new Workers(databaseUrl, { maxThreads: JOB_THREADS });
  }

  async close(): Promise<void> {
    await Promise.all([this.reports, this.sessionizer, this.jobs].map((threads) => threads.close()));
  }
}
