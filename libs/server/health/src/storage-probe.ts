import { type Database, DatabaseUnavailableError, isTableFull, testWrite } from '@tidemark/database';

/** How long a result answers for everyone who asks. */
const FRESH_MS = 1000;
/** How long a caller waits for another writer's lock, before it gets the last result. */
const LOCK_WAIT_MS = 250;
/** The collector refuses events after waiting this long for the lock. */
const COLLECTOR_PATIENCE_MS = 5000;
const SILENCE_MS = 3000;
/** Only events can show that their table has room again, and a node that is unhealthy may be sent none. */
const FULL_TABLE_MS = 30_000;
/** More than the largest request to /collect takes, with its indexes. */
const LARGE_WRITE_BYTES = 512 * 1024;

/** Finds out whether events can be stored, by committing a write. */
export class StorageProbe {
  private problem: string | undefined;
  private checkedAt = -Infinity;
  /** The collector's failure after which a large write has succeeded. */
  private retested: { failure: DatabaseUnavailableError; at: number } | undefined;
  /** What callers get while a write is under way. There is never a second one. */
  private answer: Promise<string | undefined> | undefined;

  constructor(
    private readonly database: Database,
    /** Why the collector's latest commit failed, if it did. */
    private readonly collectorFailure: () => DatabaseUnavailableError | undefined,
  ) {}

  /** Why events cannot be stored, or undefined if they can. */
  async findProblem(): Promise<string | undefined> {
    const isInDoubt = this.problem === undefined && this.newFailure() !== undefined;
    if (!isInDoubt && performance.now() - this.checkedAt < FRESH_MS) return this.problem;
    return (this.answer ??= new Promise((resolve) => void this.check(resolve)));
  }

  private newFailure(): DatabaseUnavailableError | undefined {
    const failure = this.collectorFailure();
    return failure === this.retested?.failure ? undefined : failure;
  }

  private fullTable(): string | undefined {
    const { retested } = this;
    if (!retested || retested.failure !== this.collectorFailure() || !isTableFull(retested.failure)) return undefined;
    return performance.now() - retested.at < FULL_TABLE_MS ? problemOf(retested.failure) : undefined;
  }

  private async check(answer: (problem: string | undefined) => void): Promise<void> {
    const failure = this.newFailure();
    // A nearly full disk may take a few bytes and still refuse events.
    const bytes = failure ? LARGE_WRITE_BYTES : 1;
    const silence = setTimeout(() => {
      this.problem ??= 'The database does not answer';
      answer(this.problem);
    }, SILENCE_MS);
    try {
      await testWrite(this.database, bytes, LOCK_WAIT_MS).catch((error: unknown) => {
        if (this.database.dialect.classify(causeOf(error)) !== 'conflict') throw error;
        // An import holds the lock much of the time, and events still get their turn.
        clearTimeout(silence);
        answer(this.problem);
        return testWrite(this.database, bytes, COLLECTOR_PATIENCE_MS);
      });
      if (failure) this.retested = { failure, at: performance.now() };
      this.problem = this.fullTable();
    } catch (error) {
      this.problem = problemOf(error);
    }
    clearTimeout(silence);
    this.checkedAt = performance.now();
    this.answer = undefined;
    answer(this.problem);
  }
}

const causeOf = (error: unknown): Error => (error instanceof DatabaseUnavailableError ? error.cause : error) as Error;

const problemOf = (error: unknown): string => causeOf(error).message || 'The database is not available';

/** One thorough test, for a caller who can wait. Gives the reason why events cannot be stored, if there is one. */
export const testStorage = (database: Database): Promise<string | undefined> =>
  testWrite(database, LARGE_WRITE_BYTES, COLLECTOR_PATIENCE_MS).then(() => undefined, problemOf);
