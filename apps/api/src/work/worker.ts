import { parentPort, threadId } from 'node:worker_threads';
import { DatabaseUnavailableError, openDatabase, type SqliteTuning } from '@tidemark/database';
import type { Storage } from '@tidemark/sessions';
import { storageOf } from '../storage';
import { type Outcome, outcomeOf } from './outcome';
import { type TaskName, TASKS } from './tasks';

export interface Job {
  databaseUrl: string;
  tuning: SqliteTuning;
  name: TaskName;
  args: unknown[];
}

let opening: Promise<Storage> | undefined;

// Tells the pool that this thread has loaded its modules.
parentPort?.postMessage(threadId);

export default function run({ databaseUrl, tuning, name, args }: Job): Promise<Outcome> {
  return outcomeOf(async () => {
    opening ??= openDatabase(databaseUrl, tuning).then(storageOf, (error: unknown) => {
      opening = undefined;
      // The main thread opened the same URL when it started, so a failure here is an outage.
      throw new DatabaseUnavailableError(error as Error);
    });
    return (TASKS[name] as (storage: Storage, ...args: unknown[]) => Promise<unknown>)(await opening, ...args);
  });
}
