import { type Install, runSql } from '@tidemark/testing';
import Sqlite from 'better-sqlite3';

/** Runs one statement on the database of either kind that the install's DATABASE_URL names. */
export async function sqlOn({ env: { DATABASE_URL: url } }: Install, sql: string): Promise<any[]> {
  if (url!.startsWith('mysql')) return runSql(url, sql);
  const database = new Sqlite(url!.slice('sqlite:'.length));
  try {
    const statement = database.prepare(sql);
    return statement.reader ? statement.all() : [statement.run()];
  } finally {
    database.close();
  }
}
