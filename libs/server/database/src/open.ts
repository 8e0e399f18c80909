import { InputError } from '@tidemark/dto';
import { DataSource } from 'typeorm';
import { Database, withRetry } from './database';
import { dialectOf, type SqliteTuning } from './dialects';
import { ENTITIES } from './entities';
import { DatabaseUnavailableError } from './errors';
import { migrate } from './migrate';
import { MIGRATIONS } from './migrations';

/** Connects to the database that DATABASE_URL names, creating and migrating it as needed. */
export async function openDatabase(url: string, tuning: SqliteTuning = {}): Promise<Database> {
  const dialect = dialectOf(url, tuning);
  const connect = (): Promise<DataSource> =>
    new DataSource({ ...dialect.options, entities: ENTITIES, migrations: MIGRATIONS }).initialize();
  const source = await withRetry(dialect, connect).catch((error: unknown) => {
    const { message, code } = (
      error instanceof DatabaseUnavailableError ? error.cause : error
    ) as NodeJS.ErrnoException;
    throw new InputError(`Cannot open the database: ${message || String(code)}. Check DATABASE_URL.`);
  });
  const database = new Database(source, dialect);
  try {
    await migrate(database);
  } catch (error) {
    await database.close();
    throw error;
  }
  return database;
}
