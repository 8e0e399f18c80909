import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describeOnEachDatabase, describeOnMysql, newMysqlDatabase, runSql } from '@tidemark/testing';
import Sqlite from 'better-sqlite3';
import { MIGRATIONS } from './migrations';
import { openDatabase } from './open';

async function withSql(url: string, sql: string) {
  const database = await openDatabase(url);
  const run = sql.startsWith('SELECT') ? 'all' : 'run';
  return database.write<unknown>((tx) => tx[run](sql)).finally(() => database.close());
}

describeOnEachDatabase('migrations', (newDatabase) => {
  it('run once when several processes start together', async () => {
    const url = await newDatabase();
    const counts = await Promise.all([1, 2, 3].map(() => withSql(url, 'SELECT COUNT(*) AS done FROM migrations')));
    expect(counts.flat()).toEqual(Array(3).fill({ done: MIGRATIONS.length }));
  });

  it('finish when they were cut off before they were recorded', async () => {
    const url = await newDatabase();
    await withSql(url, `INSERT INTO secrets (name, value) VALUES ('kept', 'yes')`);
    await withSql(url, 'DELETE FROM migrations');
    expect(await withSql(url, `SELECT value FROM secrets WHERE name = 'kept'`)).toEqual([{ value: 'yes' }]);
    expect(await withSql(url, 'SELECT name FROM migrations')).toHaveLength(MIGRATIONS.length);
  });

  it('refuse a database from a newer version', async () => {
    const url = await newDatabase();
    await withSql(url, `INSERT INTO migrations (timestamp, name) VALUES (4102444800000, 'FromTheFuture')`);
    await expect(openDatabase(url)).rejects.toThrow('made by a newer Tidemark');
  });
});

describe('an SQLite file', () => {
  let folder: string;
  let url: string;
  beforeEach(() => (url = `sqlite:${join((folder = mkdtempSync(join(tmpdir(), 'tidemark-'))), 'stats.db')}`));
  afterEach(() => rmSync(folder, { recursive: true }));

  it('is copied before an upgrade, and only then', async () => {
    await withSql(url, 'DELETE FROM migrations WHERE id = (SELECT MAX(id) FROM migrations)');
    expect(readdirSync(folder)).toEqual(['stats.db']);
    await (await openDatabase(url)).close();
    await (await openDatabase(url)).close();

    const copies = readdirSync(folder).filter((name) => name !== 'stats.db');
    expect(copies).toEqual([expect.stringMatching(/^stats\.db\.before-upgrade-\d{8}T\d{6}Z$/)]);
    const copy = new Sqlite(join(folder, copies[0]));
    expect(copy.prepare('SELECT COUNT(*) FROM migrations').pluck().get()).toBe(MIGRATIONS.length - 1);
    copy.close();
  });

  it('is left untouched if it is from a newer version', async () => {
    await withSql(url, `INSERT INTO migrations (timestamp, name) VALUES (4102444800000, 'FromTheFuture')`);
    const before = readFileSync(join(folder, 'stats.db'));
    await expect(openDatabase(url)).rejects.toThrow('newer');
    expect(readFileSync(join(folder, 'stats.db')).equals(before)).toBe(true);
  });
});

describeOnMysql('a MySQL database', () => {
  it('has only InnoDB tables in utf8mb4, each with a primary key, as Galera needs', async () => {
    const url = await newMysqlDatabase();
    await (await openDatabase(url)).close();
    const tables = await runSql(
      url,
      `SELECT table_name AS name, engine AS engine, table_collation AS collation,
         EXISTS (SELECT 1 FROM information_schema.table_constraints AS c WHERE c.table_schema = DATABASE()
                 AND c.table_name = t.table_name AND constraint_type = 'PRIMARY KEY') AS hasKey
       FROM information_schema.tables AS t WHERE table_schema = DATABASE() AND table_name <> 'migrations'`,
    );
    expect(tables.length).toBeGreaterThan(10);
    expect(tables).toEqual(tables.map(({ name }) => ({ name, engine: 'InnoDB', collation: 'utf8mb4_bin', hasKey: 1 })));
  });

  // MySQL 8 asks more of a user's first connection than of later ones.
  it('is migrated by a new user who has rights to it alone', async () => {
    const adminUrl = await newMysqlDatabase();
    const url = new URL(adminUrl);
    const name = url.pathname.slice(1);
    await runSql(adminUrl, `CREATE USER ${name}@'127.0.0.1' IDENTIFIED BY 'secret'`);
    await runSql(adminUrl, `GRANT ALL ON ${name}.* TO ${name}@'127.0.0.1'`);
    Object.assign(url, { username: name, password: 'secret' });
    expect(await withSql(url.href, 'SELECT name FROM migrations')).toHaveLength(MIGRATIONS.length);
  });

  it('is migrated once the lease of a process that died has run out', async () => {
    const url = await newMysqlDatabase();
    await withSql(url, 'DELETE FROM migrations');
    const leasedUntil = Date.now() + 1000;
    await runSql(url, `UPDATE locks SET turn = ${leasedUntil}`);
    expect(await withSql(url, 'SELECT name FROM migrations')).toHaveLength(MIGRATIONS.length);
    expect(Date.now()).toBeGreaterThan(leasedUntil);
  });
});
