import { type Database, DatabaseUnavailableError, openDatabase, type SqliteTuning } from '@tidemark/database';
import { type Outcome, outcomeOf } from './outcome';
import { type TaskName, TASKS } from './tasks';

export interface Job {
  databaseUrl: string;
  tuning: SqliteTuning;
  name: TaskName;
  args: unknown[];
}

let database: Database | undefined;

/** A task that only shows that the thread has loaded its modules. */
export const loaded = (): boolean => true;

export default function run({ databaseUrl, tuning, name, args }: Job): Promise<Outcome> {
  return outcomeOf(async () => {
    // The main thread opened the same URL when it started, so a failure here is an outage.
    database ??= await openDatabase(databaseUrl, tuning).catch((error: unknown) => {
      throw new DatabaseUnavailableError(error as Error);
    });
    return (TASKS[name] as (database: Database, ...args: unknown[]) => Promise<unknown>)(database, ...args);
  });
}
