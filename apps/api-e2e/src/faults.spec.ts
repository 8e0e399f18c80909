import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { eventually, Install } from '@tidemark/testing';
import Sqlite from 'better-sqlite3';
import { pageview, send, SITE, totalsOf } from './support/beacons';

describe('failures on SQLite', () => {
  let install: Install;
  beforeEach(() => (install = new Install()));
  afterEach(() => install.dispose());

  const file = () => join(install.folder, 'tidemark.db');
  const addSiteAndAdmin = async () => {
    await install.run(['site', 'add', SITE]);
    await install.addUser('admin@example.com', 'admin');
  };

  /** Runs a command, and kills it as soon as it has reached a stage. */
  async function killWhen(args: string[], hasReached: () => boolean) {
    const child = install.spawn(args);
    const ended = once(child, 'exit');
    while (!hasReached() && child.exitCode === null) await nextTurn();
    child.kill('SIGKILL');
    expect(await ended).toEqual([null, 'SIGKILL']);
  }

  it('needs no repair after a kill in the middle of an import, and of its sessionizing', async () => {
    await addSiteAndAdmin();
    // 10,000 visitors, each with seven pages on one of 200 days.
    // Enough for the import to sessionize in a second thread.
    const lines = Array.from({ length: 70_000 }, (_, n) => {
      const at = new Date(Date.UTC(2025, 0, 1 + (n % 200), 12, n / 10_000)).toISOString();
      return `${JSON.stringify({ ...pageview(`/${n % 7}`), at, visitor: `v${n % 10_000}` })}\n`;
    });
    const command = ['import', install.save('events.ndjson', lines.join('')), '--site', SITE];
    const reader = new Sqlite(file());
    const count = (table: string) => reader.prepare(`SELECT COUNT(*) FROM ${table}`).pluck().get() as number;

    await killWhen(command, () => count('pending_visitors') > 0);
    expect(count('events')).toBeLessThan(70_000);
    await killWhen(command, () => count('segments') > 0);
    expect(count('pending_visitors')).toBeGreaterThan(0);
    expect(reader.pragma('integrity_check', { simple: true })).toBe('ok');
    reader.close();

    await install.start();
    const totals = await totalsOf(await install.signIn('admin@example.com'));
    expect(totals).toEqual({ visitors: 10_000, sessions: 10_000, pageviews: 70_000 });
  });

  it('needs no repair after a kill in the middle of a migration', async () => {
    let probe: Sqlite.Database | undefined;
    const isMigrating = () => {
      if (!existsSync(`${file()}-shm`)) return false;
      try {
        (probe ??= new Sqlite(file(), { timeout: 0 })).exec('BEGIN IMMEDIATE; ROLLBACK');
        return false;
      } catch (error: any) {
        return error.code === 'SQLITE_BUSY';
      }
    };
    await killWhen(['serve'], isMigrating);
    probe!.close();

    await addSiteAndAdmin();
    await install.start();
    expect((await send(install.origin, [pageview()])).status).toBe(202);
    expect(await totalsOf(await install.signIn('admin@example.com'))).toMatchObject({ pageviews: 1 });
  });

  // Only Linux can change a running process's limit on the size of its files.
  (process.platform === 'linux' ? it : it.skip)('refuses events while the file cannot grow, and recovers', async () => {
    await addSiteAndAdmin();
    await install.start();
    const client = await install.signIn('admin@example.com');
    const limitFiles = (bytes: number | string) =>
      execFileSync('prlimit', [`--pid=${install.server!.pid}`, `--fsize=${bytes}:unlimited`]);
    const batch = () => Array.from({ length: 20 }, () => pageview(`/${'long/'.repeat(200)}${Math.random()}`));

    limitFiles(statSync(file()).size + 500_000);
    let [acknowledged, response] = [0, await send(install.origin, batch())];
    for (; response.status === 202 && acknowledged < 2000; response = await send(install.origin, batch()))
      acknowledged += 20;
    expect(response.status).toBe(503);
    expect(response.headers.get('retry-after')).toBe('5');
    expect(acknowledged).toBeGreaterThan(0);
    // A report needs no write, although the last events cannot be sessionized.
    expect(await totalsOf(client)).toMatchObject({ pageviews: acknowledged });

    limitFiles('unlimited');
    await eventually(async () => expect((await send(install.origin, [pageview()])).status).toBe(202));
    expect(await totalsOf(client)).toMatchObject({ pageviews: acknowledged + 1 });
  });
});
