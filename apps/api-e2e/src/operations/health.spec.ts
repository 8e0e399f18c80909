import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { newMysqlDatabase, describeOnMysql, eventually, Install, runSql } from '@tidemark/testing';
import Sqlite from 'better-sqlite3';
import { pageview, send, SITE, totalsOf } from '../support/beacons';

// Only Linux can change a running process's limit on the size of its files.
const itOnLinux = process.platform === 'linux' ? it : it.skip;

describe('/healthz on SQLite', () => {
  let install: Install;
  let connection: Sqlite.Database;

  beforeEach(async () => {
    install = new Install({ COLLECT_RATE_LIMIT: '0' });
    await install.run(['site', 'add', SITE]);
    await install.start();
    connection = new Sqlite(join(install.folder, 'tidemark.db'));
  });
  afterEach(() => (connection.close(), install.dispose()));

  const health = async () => (await fetch(`${install.origin}/healthz`)).status;
  const healthBecomes = (status: number) => eventually(async () => expect(await health()).toBe(status), 15_000);
  const logBytes = () => statSync(join(install.folder, 'tidemark.db-wal')).size;
  const limitFiles = (bytes: number | string) =>
    execFileSync('prlimit', [`--pid=${install.server!.pid}`, `--fsize=${bytes}:unlimited`]);

  itOnLinux('fails on a full disk before any event arrives, while reports work, and recovers', async () => {
    await install.addUser('admin@example.com', 'admin');
    const client = await install.signIn('admin@example.com');
    await send(install.origin, [pageview()]);
    expect([await health(), (await totalsOf(client)).pageviews]).toEqual([200, 1]);

    limitFiles(logBytes());
    await healthBecomes(503);
    expect((await send(install.origin, [pageview()])).status).toBe(503);
    expect(await totalsOf(client)).toMatchObject({ pageviews: 1 });
    expect((await client.data('{ status { warnings } }')).status.warnings[0]).toMatch(/^Events cannot be stored/);

    limitFiles('unlimited');
    await healthBecomes(200);
    expect((await send(install.origin, [pageview()])).status).toBe(202);
  });

  itOnLinux('fails when there is room for a small write, but not for the events that arrive', async () => {
    await send(install.origin, [pageview()]);
    limitFiles(logBytes() + 100_000);
    const batch = Array.from({ length: 30 }, () => pageview(`/${'long/'.repeat(380)}${Math.random()}`));
    expect((await send(install.origin, batch)).status).toBe(503);
    expect(await health()).toBe(503);

    limitFiles('unlimited');
    await healthBecomes(200);
  });

  it('holds while another writer has the lock, and fails only if the collector would give up', async () => {
    await send(install.origin, [pageview()]);
    connection.exec('BEGIN IMMEDIATE');
    const sending = send(install.origin, [pageview()]);
    expect([await health(), await health()]).toEqual([200, 200]);
    expect((await sending).status).toBe(503);
    await healthBecomes(503);

    connection.exec('ROLLBACK');
    await healthBecomes(200);
  });

  it('shares one write among many requests, and leaves no row behind', async () => {
    const secrets = () => connection.prepare("SELECT name FROM secrets WHERE name NOT LIKE 'state:%'").pluck().all();
    const before = { bytes: logBytes(), secrets: secrets() };
    for (let round = 0; round < 10; round++) {
      expect(new Set(await Promise.all(Array.from({ length: 20 }, health)))).toEqual(new Set([200]));
    }
    // Every commit adds at least one page to the log.
    const pages = (logBytes() - before.bytes) / 4096;
    expect(pages).toBeGreaterThan(0);
    expect(pages).toBeLessThan(50);
    expect(secrets()).toEqual(before.secrets);
  });
});

describeOnMysql('/healthz on MySQL', () => {
  let install: Install;
  afterEach(() => install.dispose());

  it('fails while only the table of events is full, and recovers', async () => {
    const DATABASE_URL = await newMysqlDatabase();
    install = new Install({ DATABASE_URL });
    await install.run(['site', 'add', SITE]);
    await install.start();
    const health = async () => (await fetch(`${install.origin}/healthz`)).status;

    // The error that InnoDB gives when a table's file cannot grow.
    const refusal = "SIGNAL SQLSTATE 'HY000' SET MYSQL_ERRNO = 1114, MESSAGE_TEXT = 'The table is full'";
    await runSql(DATABASE_URL, `CREATE TRIGGER no_room BEFORE INSERT ON events FOR EACH ROW ${refusal}`);
    expect([(await send(install.origin, [pageview()])).status, await health()]).toEqual([503, 503]);

    await runSql(DATABASE_URL, 'DROP TRIGGER no_room');
    expect((await send(install.origin, [pageview()])).status).toBe(202);
    await eventually(async () => expect(await health()).toBe(200));
  });
});
