import { InputError } from '@tidemark/dto';
import { MigrationExecutor, type QueryRunner } from 'typeorm';
import type { Database } from './database';
import { typesOf } from './dialects';
import { MIGRATIONS } from './migrations';

const LONGEST_MIGRATION_MS = 3_600_000;

export const migrationNames = (): string[] => MIGRATIONS.map((migration): string => new migration().name);

async function isUpToDate(runner: QueryRunner): Promise<boolean> {
  if (!(await runner.hasTable('migrations'))) return false;
  const done = (await runner.query('SELECT name FROM migrations')) as { name: string }[];
  const known = migrationNames();
  if (done.some(({ name }) => !known.includes(name))) {
    throw new InputError(
      'The database was made by a newer Tidemark or another program. Upgrade, or check DATABASE_URL.',
    );
  }
  return done.length === known.length;
}

async function runPending(database: Database, runner: QueryRunner): Promise<void> {
  const executor = new MigrationExecutor(database.source, runner);
  executor.transaction = 'none';
  await executor.executePendingMigrations();
}

/** Brings the tables up to date. Of several processes that start together, one does the work and the rest wait. */
export async function migrate(database: Database): Promise<void> {
  if (await database.read(({ runner }) => isUpToDate(runner))) return;

  await database.write(async (tx) => {
    await tx.run(`CREATE TABLE IF NOT EXISTS migration_lock (id INT PRIMARY KEY) ${typesOf(tx.runner).table}`);
    await tx.insertNew('migration_lock', ['id'], [[1]]);
  });
  await database.write(async (tx) => {
    await tx.lock('migration_lock', 1);
    if (database.dialect.hasOneConnection) await runPending(database, tx.runner);
    // MySQL commits at each change to a table, which would let go of the lock, so another connection makes them.
    else await database.write(({ runner }) => runPending(database, runner));
  }, LONGEST_MIGRATION_MS);
}
