import type { Database } from '@tidemark/database';
import { Dictionary } from '@tidemark/events';
import { RequestLimits, type SharedLimits, type StoreQuery, type StoreScope } from '@tidemark/query';
import { Memory } from '../memory';
import type { Period } from '../periods';
import { type Consumer, Scanner } from '../scan/scanner';
import { allOrFirstError } from './all-or-first-error';
import { Compiler } from './compiler';
import { DayQueue } from './day-queue';
import { DayReader } from './day-reader';
import { SiteTexts } from './site-texts';
import { Workload } from './workload';

// A long scan is shared between threads by day. Each takes the next few days from one queue for as long as there are
// any, so a thread that is slow or busy simply does less.

/** Plain data that lets another thread take part in a scan. */
export interface ScanJob {
  scope: StoreScope;
  queries: StoreQuery[];
  /** Places in the workload's list of consumers. */
  consumers: number[];
  days: Period[];
  /** The queue's shared position. */
  next: Int32Array;
  limits: SharedLimits;
}

/** Hands a job to the threads that have nothing to do. Each runs `takePartInScan`, and gives its result. */
export type ScanHelpers = (job: ScanJob) => Promise<unknown[][]>;

/** Help takes a few milliseconds to begin and to merge. */
const WORTH_HELP_MS = 40;

export async function scanWithHelp(
  reader: DayReader,
  consumers: Consumer[],
  job: Omit<ScanJob, 'next'>,
  helpers: ScanHelpers | undefined,
): Promise<void> {
  const queue = new DayQueue(job.days);
  const began = performance.now();
  const requests: Promise<unknown>[] = [];
  const partials: unknown[][] = [];
  let isAsking = false;
  // It asks again after each read, since a thread that was busy may be free by then.
  const askForHelp = (): void => {
    const msLeft = ((performance.now() - began) * queue.left) / (job.days.length - queue.left);
    if (!helpers || isAsking || msLeft < WORTH_HELP_MS) return;
    isAsking = true;
    const request = helpers({ ...job, next: queue.next }).then((results) => {
      partials.push(...results);
      isAsking = false;
    });
    requests.push(request);
    request.catch(() => queue.end());
  };
  await reader.scanRest(queue, askForHelp).finally(() => allOrFirstError(requests));
  for (const ofHelper of partials) ofHelper.forEach((partial, at) => consumers[at]?.mergePartial(partial));
}

/** Gives what each of the job's consumers has taken from the days that this thread got. */
export async function takePartInScan(database: Database, job: ScanJob): Promise<unknown[]> {
  const { scope } = job;
  const limits = new RequestLimits(job.limits);
  const memory = new Memory(limits);
  const queue = new DayQueue(job.days, job.next);
  if (queue.left === 0) return [];
  try {
    const texts = new SiteTexts(Dictionary.of(database), scope.siteId);
    const workload = new Workload(scope, job.queries, memory);
    const filter = await database.read(async (tx) => {
      const compiler = new Compiler(tx, texts, limits);
      await workload.prepare(compiler);
      return compiler.filter(scope);
    });
    const consumers = workload.consumersAt(job.consumers);
    await new DayReader({ database, scope, texts, scanner: new Scanner(filter, limits) }, consumers).scanRest(queue);
    return consumers.map((consumer) => consumer.partial());
  } finally {
    memory.releaseAll();
  }
}
