import { chmodSync } from 'node:fs';
import {
  createDatabase,
  describeOnMysql,
  eventually,
  freePort,
  Install,
  makeCertificate,
  MariaDb,
} from '@tidemark/testing';
import { pageview, send, SITE, totalsOf } from './support/beacons';

describeOnMysql('connections to MySQL', () => {
  const install = new Install();
  const [own, foreign] = ['own', 'foreign'].map((name) => makeCertificate(install.folder, name));
  let server: MariaDb;
  let url: string;

  beforeAll(async () => {
    // The server may run as another user.
    for (const path of [install.folder, own.key]) chmodSync(path, 0o755);
    server = await MariaDb.create([`--ssl-cert=${own.cert}`, `--ssl-key=${own.key}`]);
    url = await createDatabase(server.url);
    // The first host is never there, and the second is reached over TLS.
    const hosts = `@127.0.0.1:${await freePort()},localhost`;
    install.env.DATABASE_URL = `${url.replace('@127.0.0.1', hosts).replace('127.0.0.1', 'localhost')}?ssl-ca=${own.cert}`;
    await install.run(['site', 'add', SITE]);
    await Promise.all([install.addUser('admin@example.com', 'admin'), install.start()]);
  });
  afterAll(() => Promise.all([install.dispose(), server.dispose()]));

  const statusOf = async (path: string) => (await fetch(install.origin + path)).status;

  it('refuses a certificate from another authority, and does not print the password', async () => {
    const DATABASE_URL = `${url}?ssl-mode=VERIFY_CA&ssl-ca=${foreign.cert}`;
    const { code, stderr } = await install.attempt(['rebuild'], '', { DATABASE_URL });
    expect(code).toBe(1);
    expect(stderr).toMatch(/^tidemark: Cannot open the database: .*certificate.*\n$/);
    expect(stderr).not.toContain(new URL(url).password);
  });

  it.each([
    ['is killed', () => server.stop(), () => server.start()],
    ['falls silent', () => server.process.kill('SIGSTOP'), () => server.process.kill('SIGCONT')],
  ])('answers 503 when the database %s, and recovers by itself', async (_, takeAway, bringBack) => {
    const client = await install.signIn('admin@example.com');
    expect((await send(install.origin, [pageview()])).status).toBe(202);
    const { pageviews } = await totalsOf(client);

    await takeAway();
    const retried = pageview();
    const refusal = await send(install.origin, [retried]);
    expect([refusal.status, refusal.headers.get('retry-after')]).toEqual([503, '5']);
    expect([await statusOf('/healthz'), await statusOf('/livez')]).toEqual([503, 200]);
    expect((await client.ask('{ sites { domain } }')).errors).toMatchObject([
      { extensions: { code: 'SERVICE_UNAVAILABLE' } },
    ]);

    await bringBack();
    await eventually(async () => expect((await send(install.origin, [retried])).status).toBe(202));
    await eventually(async () => expect(await totalsOf(client)).toMatchObject({ pageviews: pageviews + 1 }));
    // The result of its last write stands for a second.
    await eventually(async () => expect(await statusOf('/healthz')).toBe(200), 5000);
  });
});
