import { type ApiClient, describeOnMysql, eventually, Install, MariaDb, runSql } from '@tidemark/testing';
import { pageview, send, SITE, totalsOf } from '../support/beacons';

// The two servers do not replicate, so that each event shows which of them it went to.
describeOnMysql('read-only MySQL hosts', () => {
  let servers: MariaDb[] = [];
  let install: Install;
  let client: ApiClient;

  const setReadOnly = async (...states: boolean[]) => {
    for (const [index, state] of states.entries()) await runSql(servers[index].url, `SET GLOBAL read_only = ${state}`);
  };
  const urlOf = (user: string, ...hosts: MariaDb[]) =>
    `mysql://${user}:secret@${hosts.map(({ url }) => new URL(url).host).join(',')}/stats`;
  const count = async (server: MariaDb, table: string) =>
    (await runSql(server.url, `SELECT COUNT(*) AS count FROM stats.${table}`))[0].count;
  const eventCounts = () => Promise.all(servers.map((server) => count(server, 'events')));
  const health = async () => (await fetch(`${install.origin}/healthz`)).status;
  const collect = async () => (await send(install.origin, [pageview()])).status;

  beforeAll(async () => {
    servers = await Promise.all([MariaDb.create(), MariaDb.create()]);
    for (const { url } of servers) {
      for (const [user, scope] of Object.entries({ plain: 'stats.*', privileged: '*.*' })) {
        await runSql(url, `GRANT ALL ON ${scope} TO '${user}'@'127.0.0.1' IDENTIFIED BY 'secret'`);
      }
    }
  }, 120_000);
  afterAll(() => Promise.all(servers.map((server) => server.dispose())));
  afterEach(() => install.dispose());

  /** Starts a server with one event and one sign-in, which both hosts have. */
  async function start(user: string, ...hosts: MariaDb[]) {
    await setReadOnly(false, false);
    for (const { url } of servers) {
      await runSql(url, 'DROP DATABASE IF EXISTS stats');
      await runSql(url, 'CREATE DATABASE stats');
    }
    install = new Install({ DATABASE_URL: urlOf(user, ...hosts) });
    await install.run(['site', 'add', SITE]);
    await Promise.all([install.addUser('admin@example.com', 'admin'), install.start()]);
    client = await install.signIn('admin@example.com');
    await collect();
    await totalsOf(client);
    if (hosts.length === 1) return;
    await install.run(['backup', 'copy.gz']);
    const restored = await install.attempt(['restore', 'copy.gz'], '', { DATABASE_URL: urlOf(user, servers[1]) });
    expect(restored.code).toBe(0);
  }

  it('fails /healthz while the only host is read-only, answers reports, and recovers', async () => {
    await start('plain', servers[0]);
    await setReadOnly(true);
    expect([await collect(), await health()]).toEqual([503, 503]);
    expect(await totalsOf(client)).toMatchObject({ pageviews: 1 });

    await setReadOnly(false);
    await eventually(async () => expect(await health()).toBe(200));
    expect(await collect()).toBe(202);
  });

  // The server itself would let a privileged user write to a read-only host.
  it.each(['plain', 'privileged'])('follows the writable host for a %s user, and loses no request', async (user) => {
    await start(user, ...servers);
    await setReadOnly(true, false);
    expect([await collect(), await health()]).toEqual([202, 200]);
    expect(await eventCounts()).toEqual([1, 2]);
    expect(await totalsOf(client)).toMatchObject({ pageviews: 2 });

    await setReadOnly(true, true);
    expect(await collect()).toBe(503);
    await eventually(async () => expect(await health()).toBe(503));
    expect((await totalsOf(client)).pageviews).toBeGreaterThan(0);
    expect(await install.run(['site', 'list'])).toContain(SITE);

    await setReadOnly(false, true);
    expect(await collect()).toBe(202);
    expect(await eventCounts()).toEqual([2, 2]);
    await eventually(async () => expect(await health()).toBe(200));
  });
});
