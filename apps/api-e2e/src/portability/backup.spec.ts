import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { DESKTOP_AGENT, describeOnMysql, eventually, Install, newMysqlDatabase, runSql } from '@tidemark/testing';
import Sqlite from 'better-sqlite3';
import { awkwardEvents } from './awkward-events';
import { linesOf, reportOf } from './reports';

const RANGE = { start: '2026-03-01', end: '2026-04-30' };
const FILTERED = { ...RANGE, filters: [{ dimension: 'PAGE', operator: 'CONTAINS', values: ['É'] }] };
const LOG_LINE = `203.0.113.7 - - [02/Mar/2026:10:00:00 +0000] "GET /log HTTP/1.1" 200 5 "-" "${DESKTOP_AGENT}"\n`;
const MAX_REQUESTS = 5000;

const installs: Install[] = [];
const newInstall = (env?: Record<string, string>) => installs[installs.push(new Install(env)) - 1]!;
const source = newInstall();
const backup = join(source.folder, 'backup.gz');
const exportOf = async (install: Install, ...flags: string[]) =>
  linesOf(await install.run(['export', '--site', 'example.com', ...flags]));

function inSqlite<Result>(install: Install, work: (database: Sqlite.Database) => Result) {
  const database = new Sqlite(join(install.folder, 'tidemark.db'));
  try {
    return work(database);
  } finally {
    database.close();
  }
}

function rewritten(name: string, change: (lines: string[]) => string[]) {
  return source.save(name, gzipSync(`${change(linesOf(gunzipSync(readFileSync(backup)).toString())).join('\n')}\n`));
}

/** Requests that the collector had acknowledged when the backup began, and when it had ended. */
const acknowledged = { before: 0, after: 0 };
let reports: unknown[];
let pastEvents: string[];

beforeAll(async () => {
  await source.run(['site', 'add', 'example.com', '--timezone', 'Asia/Kolkata', '--keep-parameter', 'q']);
  await source.addUser('admin@example.com', 'admin');
  await source.importEvents('example.com', awkwardEvents(21, 1500, '2026-03-27T17:00:00Z'));
  await source.run(['import', '-', '--site', 'example.com'], LOG_LINE);
  // As if a site with this id had been deleted.
  inSqlite(source, (database) => database.exec(`UPDATE sqlite_sequence SET seq = 41 WHERE name = 'sites'`));
  source.env.COLLECT_RATE_LIMIT = '0';
  await source.start();

  let requests = 0;
  let isLoading = true;
  const load = (async () => {
    for (; isLoading && requests < MAX_REQUESTS; requests++) {
      const url = `https://example.com/live/${requests}`;
      const events = ['a', 'b'].map((half) => ({ id: `live-${requests}-${half}`, type: 'pageview', url }));
      const { status } = await fetch(`${source.origin}/collect`, {
        method: 'POST',
        headers: { 'user-agent': `${DESKTOP_AGENT} ${requests % 50}` },
        body: JSON.stringify({ site: 'example.com', events }),
      });
      expect(status).toBe(202);
    }
  })();
  await eventually(() => expect(requests).toBeGreaterThan(20));
  acknowledged.before = requests;
  await source.run(['backup', backup]);
  isLoading = false;
  await load;
  acknowledged.after = requests;

  const client = await source.signIn('admin@example.com');
  reports = [await reportOf(client, RANGE), await reportOf(client, FILTERED)];
  pastEvents = await exportOf(source, '--end', RANGE.end);
  await source.stop();
}, 180_000);

afterAll(() => Promise.all(installs.map((install) => install.dispose())));

async function expectSameInstall(install: Install) {
  await install.start();
  const client = await install.signIn('admin@example.com');
  expect([await reportOf(client, RANGE), await reportOf(client, FILTERED)]).toEqual(reports);
  expect(JSON.stringify(await client.data('{ auditLog(search: "restore") { entries { action } } }'))).toContain(
    'restore',
  );

  // One moment's state: every request up to some point, each one whole, and sessions that match the events.
  const events = await exportOf(install);
  expect(events.slice(0, pastEvents.length)).toEqual(pastEvents);
  const live = events.slice(pastEvents.length).map((line) => Number(JSON.parse(line).url.split('/').pop()));
  expect(live.sort((a, b) => a - b)).toEqual(live.map((_, index) => Math.floor(index / 2)));
  expect(live.length % 2).toBe(0);
  expect(live.length / 2).toBeGreaterThanOrEqual(acknowledged.before);
  expect(live.length / 2).toBeLessThanOrEqual(acknowledged.after);
  expect((await reportOf(client, {})).traffic.totals.pageviews).toBe(live.length);

  // The secret that log lines are hashed with has come along, and so have the ids that are spent.
  expect(await install.run(['import', '-', '--site', 'example.com'], LOG_LINE)).toContain('0 stored, 1 repeated');
  await install.run(['site', 'add', 'second.example']);
  expect(Number((await client.data('{ sites { id } }')).sites[1].id)).toBeGreaterThan(41);
  await install.stop();
}

describeOnMysql('a backup of SQLite, taken under load', () => {
  it('restores into MariaDB, whose own backup restores into SQLite', async () => {
    const url = await newMysqlDatabase();
    const onMysql = newInstall({ DATABASE_URL: url });
    expect(await onMysql.run(['restore', backup])).toContain('Restored 1 site, 1 user and');
    const second = join(onMysql.folder, 'second.gz');
    await runSql(url, 'CREATE TABLE scratch (id INT PRIMARY KEY) SELECT 1 AS id');
    await onMysql.run(['backup', second]);
    await expectSameInstall(onMysql);

    const back = newInstall();
    expect(await back.run(['restore', second])).toContain('Left out tables that Tidemark does not use: scratch.');
    expect(await exportOf(back)).toEqual(await exportOf(onMysql));
  }, 180_000);
});

describe('restore', () => {
  it('fills a database on which a server has started, but that nobody has set up', async () => {
    const install = newInstall();
    await install.start();
    await install.stop();
    await install.run(['restore', backup]);
    await expectSameInstall(install);
  }, 120_000);

  it('refuses a database that is not empty, and leaves it as it was', async () => {
    const dump = () => inSqlite(source, (database) => database.serialize());
    const before = dump();
    const { code, stderr } = await source.attempt(['restore', backup]);
    expect([code, stderr]).toEqual([1, expect.stringContaining('The database is not empty')]);
    expect(dump().equals(before)).toBe(true);
  });

  const header = (changes: object) => (lines: string[]) =>
    lines.with(0, JSON.stringify({ ...JSON.parse(lines[0]!), ...changes }));
  it.each([
    ['cut short', () => source.save('cut.gz', readFileSync(backup).subarray(0, -5))],
    ['cut short', () => rewritten('no-end.gz', (lines) => lines.slice(0, -1))],
    ['damaged', () => source.save('flipped.gz', readFileSync(backup).fill(0, 20_000, 20_010))],
    ['newer Tidemark', () => rewritten('format.gz', header({ version: 2 }))],
    ['newer Tidemark', () => rewritten('schema.gz', header({ migrations: ['NotYetWritten1900000000000'] }))],
    ['cannot come from a pipe', () => '/dev/stdin'],
    ['not a backup', () => source.save('events.ndjson', pastEvents.join('\n'))],
  ])('says "%s" of a bad file (%#), before it creates the database', async (cause, file) => {
    const install = newInstall();
    const { code, stderr } = await install.attempt(['restore', file()]);
    expect([code, stderr]).toEqual([1, expect.stringContaining(cause)]);
    expect(existsSync(join(install.folder, 'tidemark.db'))).toBe(false);
  });

  it('keeps a half-restored database from use, and finishes it from an older backup', async () => {
    const install = newInstall();
    const failing = rewritten('failing.gz', (lines) =>
      lines.map((line) => (line.startsWith('{"table":"texts"') ? line.replace('"kind"', '"unheard_of"') : line)),
    );
    expect((await install.attempt(['restore', failing])).code).toBe(1);
    expect((await install.attempt(['site', 'add', 'new.example'])).stderr).toContain('has not finished');

    await install.run(['restore', rewritten('older.gz', header({ migrations: [] }))]);
    expect(await exportOf(install, '--end', RANGE.end)).toEqual(pastEvents);
  });
});

describe('backup', () => {
  it('writes a file that only its owner can read', () => {
    expect(statSync(backup).mode & 0o777).toBe(0o600);
  });

  it('does not replace a backup with one of a database that nobody uses', async () => {
    const before = readFileSync(backup);
    const { code, stderr } = await newInstall().attempt(['backup', backup]);
    expect([code, stderr]).toEqual([1, expect.stringContaining('no site and no user')]);
    expect(readFileSync(backup).equals(before)).toBe(true);
  });

  it('does not take - for the name of a file', async () => {
    const { code, stderr } = await source.attempt(['backup', '-']);
    expect([code, stderr]).toEqual([1, expect.stringContaining('cannot go to standard output')]);
  });

  it('does not replace a file that is no backup', async () => {
    const { code, stderr } = await source.attempt(['backup', 'tidemark.db']);
    expect([code, stderr]).toEqual([1, expect.stringContaining('exists and is not a backup')]);
    expect(inSqlite(source, (database) => database.pragma('quick_check', { simple: true }))).toBe('ok');
  });
});
