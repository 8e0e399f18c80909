import { setTimeout as sleep } from 'node:timers/promises';
import type { DataSource, QueryRunner } from 'typeorm';
import type { Dialect, Mode } from './dialects/dialect';
import { ConflictError, DatabaseUnavailableError } from './errors';
import { Transaction } from './transaction';

type Work<Result> = (tx: Transaction) => Promise<Result>;

const DEFAULT_PATIENCE_MS = 60_000;
const ERASE_PATIENCE_MS = 10_000;
const MAX_FAILOVERS = 3;

/** Runs `attempt` again for as long as other writers are in its way. */
export async function withRetry<Result>(
  dialect: Dialect,
  attempt: () => Promise<Result>,
  patienceMs = DEFAULT_PATIENCE_MS,
): Promise<Result> {
  const deadline = Date.now() + patienceMs;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      const failure = error instanceof ConflictError ? 'conflict' : dialect.classify(error);
      if (failure === 'other') throw error;
      if (failure === 'unavailable' || Date.now() > deadline) throw new DatabaseUnavailableError(error as Error);
      await sleep(1 + Math.random() * 2);
    }
  }
}

/** Lets waiting writers in between two transactions of a long job. SQLite keeps no queue for its lock. */
export function yieldToWriters(): Promise<void> {
  return sleep(4);
}

/**
 * The only way to the database. Work may run more than once, so it must have no effects outside its transaction,
 * and it must not begin another.
 */
export class Database {
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    readonly source: DataSource,
    readonly dialect: Dialect,
  ) {}

  read<Result>(work: Work<Result>): Promise<Result> {
    return withRetry(this.dialect, () => this.inTurn(() => this.transact('read', work)));
  }

  write<Result>(work: Work<Result>, patienceMs?: number): Promise<Result> {
    return withRetry(this.dialect, () => this.inTurn(() => this.transact('write', work)), patienceMs);
  }

  /** Like `write`, but a power cut may take the whole transaction back. For sessions and rollups. */
  derive<Result>(work: Work<Result>): Promise<Result> {
    return withRetry(this.dialect, () => this.inTurn(() => this.transact('derive', work)));
  }

  isLogTooLong(): boolean {
    return this.dialect.log?.isTooLong() ?? false;
  }

  /** Copies SQLite's write-ahead log into the file and empties it. It may block the thread for `patienceMs`. */
  emptyLog(patienceMs: number): Promise<boolean> {
    return this.inTurn(() => Promise.resolve(this.dialect.log?.empty(patienceMs) ?? true));
  }

  /**
   * SQLite overwrites deleted rows, but its log and its file keep the earlier pages until the log is emptied. This
   * waits for a moment without readers, and tells whether it found one.
   */
  async eraseDeletedRows(): Promise<boolean> {
    const end = performance.now() + ERASE_PATIENCE_MS;
    while (!(await this.emptyLog(0))) {
      if (performance.now() > end) return false;
      await sleep(50);
    }
    return true;
  }

  close(): Promise<void> {
    return this.inTurn(() => this.source.destroy());
  }

  /** On a shared connection, one transaction's rollback would otherwise undo another's writes. */
  private inTurn<Result>(task: () => Promise<Result>): Promise<Result> {
    if (!this.dialect.hasOneConnection) return task();
    const result = this.turn.then(task);
    this.turn = result.catch(() => undefined);
    return result;
  }

  /** Nothing has been done yet, so another connection or host can take over unnoticed. */
  private async begin(mode: Mode): Promise<QueryRunner> {
    for (let failovers = 0; ; failovers++) {
      const runner = this.source.createQueryRunner();
      try {
        await this.dialect.begin(runner, mode);
        return runner;
      } catch (error) {
        await runner.release();
        const isAway = this.dialect.classify(error) === 'unavailable';
        if (!isAway || failovers === MAX_FAILOVERS || !(await this.dialect.failOver())) throw error;
      }
    }
  }

  private async transact<Result>(mode: Mode, work: Work<Result>): Promise<Result> {
    const runner = await this.begin(mode);
    try {
      const tx = new Transaction(runner, this.dialect);
      const result = await work(tx);
      for (const check of tx.commitChecks) await check();
      await runner.query('COMMIT');
      for (const callback of tx.commitCallbacks) callback();
      return result;
    } catch (error) {
      await this.dialect.rollBack(runner);
      throw error;
    } finally {
      await runner.release();
    }
  }
}
