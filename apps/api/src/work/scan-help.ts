import { once } from 'node:events';
import { MessageChannel, type MessagePort } from 'node:worker_threads';
import type { ScanHelpers, ScanJob } from '@tidemark/store-sql';
import { type Outcome, outcomeOf, resultOf } from './outcome';

// Only the main thread knows which threads are free, so a report asks it for help through a channel of its own.

/** For the main thread. Gives the report's end of the channel, and a way to close it. */
export function offerHelp(helpers: ScanHelpers): { port: MessagePort; close: () => void } {
  const { port1, port2 } = new MessageChannel();
  port1.on(
    'message',
    (job: ScanJob) => void outcomeOf(() => helpers(job)).then((outcome) => port1.postMessage(outcome)),
  );
  return { port: port2, close: () => port1.close() };
}

/** For the report's thread, which asks for one job at a time. */
export function helpersAt(port: MessagePort): ScanHelpers {
  return async (job) => {
    port.postMessage(job);
    const [outcome] = (await once(port, 'message')) as [Outcome];
    return resultOf(outcome) as unknown[][];
  };
}
