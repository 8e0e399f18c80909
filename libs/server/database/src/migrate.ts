import { InputError } from '@tidemark/dto';
import { MigrationExecutor, type QueryRunner } from 'typeorm';
import type { Database } from './database';
import { typesOf } from './dialects';
import { withMigrationLease } from './migration-lease';
import { MIGRATIONS } from './migrations';

const LONGEST_MIGRATION_MS = 3_600_000;

export const migrationNames = (): string[] => MIGRATIONS.map((migration): string => new migration().name);

async function stateOf(runner: QueryRunner): Promise<'empty' | 'older' | 'current'> {
  if (!(await runner.hasTable('migrations'))) return 'empty';
  const done = ((await runner.query('SELECT name FROM migrations')) as { name: string }[]).map(({ name }) => name);
  const known = migrationNames();
  if (done.some((name) => !known.includes(name))) {
    throw new InputError(
      'The database was made by a newer Tidemark or another program. Upgrade, or check DATABASE_URL.',
    );
  }
  return known.every((name) => done.includes(name)) ? 'current' : 'older';
}

function runPending(database: Database): Promise<void> {
  return database.write(async ({ runner }) => {
    const copy = (await stateOf(runner)) === 'older' ? database.dialect.keepCopy() : undefined;
    if (copy) process.stderr.write(`Upgrading the database. A copy from before is in ${copy}.\n`);
    const executor = new MigrationExecutor(database.source, runner);
    executor.transaction = 'none';
    await executor.executePendingMigrations();
  }, LONGEST_MIGRATION_MS);
}

/** Brings the tables up to date. Of several processes that start together, one does the work and the rest wait. */
export async function migrate(database: Database): Promise<void> {
  if ((await database.read(({ runner }) => stateOf(runner))) === 'current') return;
  // SQLite migrates in one transaction, which locks the whole file.
  if (database.dialect.hasOneConnection) return runPending(database);

  await database.write(({ runner }) => {
    const { key, table } = typesOf(runner);
    return runner.query(
      `CREATE TABLE IF NOT EXISTS locks (name ${key(64)} PRIMARY KEY, turn BIGINT NOT NULL) ${table}`,
    );
  });
  await withMigrationLease(database, () => runPending(database));
}

/** For rows that come from a database on which only the `done` migrations had run: runs the others once more. */
export async function migrateRows(database: Database, done: string[]): Promise<void> {
  for (const migration of MIGRATIONS.map((Migration) => new Migration())) {
    if (!done.includes(migration.name)) await database.write(({ runner }) => migration.up(runner));
  }
}
