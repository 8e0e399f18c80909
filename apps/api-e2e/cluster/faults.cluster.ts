import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { get } from 'node:https';
import { ApiClient, eventually, Galera, Install, runSql } from '@tidemark/testing';
import { zoneAtMidday } from '../src/collecting';
import { pageview, send, SITE, totalsOf } from '../src/support/beacons';
import { Load, VISITORS } from './load';
import { startNginx } from './nginx';

const TOTALS = 'totals { visitors sessions pageviews bounceRate avgDuration }';
const REPORT = `{ report(site: "${SITE}") { traffic { ${TOTALS} series(interval: HOUR) { ${TOTALS} }
  breakdown(by: PAGE, limit: 1000) { value ${TOTALS} } } } }`;

// The tests are the stages of one story, and run in order.
describe('two Tidemark nodes on three Galera nodes', () => {
  let galera: Galera;
  let urlOf: (...order: number[]) => string;
  let nodes: Install[] = [];
  let nginx: Awaited<ReturnType<typeof startNginx>>;
  let cookie: string;
  let load: Load;

  const signedInAt = (origin: string) => Object.assign(new ApiClient(origin), { cookie });

  beforeAll(async () => {
    galera = await Galera.create();
    urlOf = await galera.createDatabase();
    // Each prefers another database node, so that their writes meet only in Galera's certification.
    nodes = [urlOf(0, 1, 2), urlOf(1, 2, 0)].map(
      (DATABASE_URL) => new Install({ DATABASE_URL, TRUST_PROXY: 'loopback', COLLECT_RATE_LIMIT: '0' }),
    );
    await Promise.all(nodes.map((node) => node.start()));
    await nodes[0].run(['site', 'add', SITE, '--timezone', zoneAtMidday()]);
    await nodes[1].addUser('admin@example.com', 'admin');
    ({ cookie } = await nodes[0].signIn('admin@example.com'));
    nginx = await startNginx(
      nodes[0].folder,
      nodes.map(({ origin }) => origin),
    );
  });

  afterAll(async () => {
    await load?.abandon();
    await nginx?.stop();
    await Promise.all([...nodes.map((node) => node.dispose()), galera?.dispose()]);
  });

  it('migrated once, though both started together', async () => {
    const names = (await runSql(urlOf(2), 'SELECT name FROM migrations')).map(({ name }) => name);
    expect(names.length).toBeGreaterThan(0);
    expect(names).toEqual([...new Set(names)]);
  });

  it('answers over TLS through nginx', async () => {
    const target = { host: '127.0.0.1', servername: 'localhost', port: nginx.securePort, path: '/healthz' };
    const [response] = await once(get({ ...target, ca: readFileSync(nginx.cert), agent: false }), 'response');
    expect(response.resume().statusCode).toBe(200);
  });

  it('counts an event that reaches both at once as one, and shows it on either straight away', async () => {
    for (let sent = 1; sent <= 20; sent++) {
      const events = [pageview('/twice')];
      const answers = await Promise.all(nodes.map(({ origin }) => send(origin, events)));
      expect(answers.map(({ status }) => status)).toEqual([202, 202]);
      const totals = await Promise.all(nodes.map(({ origin }) => totalsOf(signedInAt(origin))));
      expect(totals).toEqual(Array(2).fill({ visitors: 1, sessions: 1, pageviews: sent }));
    }
  });

  it('goes on when a Tidemark node is killed', async () => {
    load = new Load(nginx.origin);
    await load.untilMoreAreAcknowledged(200);
    await nodes[0].stop('SIGKILL');
    await load.untilMoreAreAcknowledged();
    // Nobody asks for a report, so only the other node's background job can sessionize these.
    const [{ ticket }] = await runSql(urlOf(2), 'SELECT COALESCE(MAX(ticket), 0) AS ticket FROM pending_visitors');
    const left = `SELECT day FROM pending_visitors WHERE ticket <= ${ticket}`;
    await eventually(async () => expect(await runSql(urlOf(2), left)).toEqual([]));
    expect([...load.statuses]).toEqual([202]);
  });

  it('goes on when the database node in use is killed', async () => {
    await galera.nodes[1].stop('SIGKILL');
    await load.untilMoreAreAcknowledged();
    expect(await galera.status(galera.nodes[0], 'wsrep_cluster_size')).toBe('2');
  });

  it('takes both back', async () => {
    await Promise.all([nodes[0].start(), galera.rejoin(galera.nodes[1])]);
    await load.untilMoreAreAcknowledged(200);
    expect(await galera.status(galera.nodes[0], 'wsrep_cluster_size')).toBe('3');
  });

  it('answers 503 without a quorum, and returns with no restart', async () => {
    const frozen = galera.nodes.slice(0, 2);
    for (const { process } of frozen) process.kill('SIGSTOP');
    try {
      const last = galera.nodes[2];
      await eventually(
        async () => expect(await galera.status(last, 'wsrep_cluster_status')).toBe('non-Primary'),
        60_000,
      );
      for (const { origin } of [...nodes, nginx]) {
        // Once a node knows, it refuses without waiting for the frozen hosts: their time-out is longer than this.
        const refusal = () => fetch(`${origin}/healthz`, { signal: AbortSignal.timeout(2000) });
        await eventually(async () => expect((await refusal()).status).toBe(503), 60_000);
        const { status, headers } = await send(origin, [pageview('/refused')]);
        expect([status, headers.get('retry-after')]).toEqual([503, '5']);
        expect((await fetch(`${origin}/livez`)).status).toBe(200);
      }
    } finally {
      for (const { process } of frozen) process.kill('SIGCONT');
    }
    await load.untilMoreAreAcknowledged(200);
    await galera.untilSynced();
  });

  it('has counted every acknowledged event once, on every node and after a rebuild', async () => {
    await load.finish();
    expect([...load.statuses].sort()).toEqual([202, 503]);
    const report = await eventually(() => signedInAt(nginx.origin).data(REPORT));
    const { totals, breakdown } = report.report.traffic;
    expect(totals).toMatchObject({ visitors: VISITORS, sessions: VISITORS, pageviews: load.acknowledged + 20 });
    const byPage = Object.fromEntries(breakdown.map((row: any) => [row.value, row.totals.pageviews]));
    expect(byPage).toEqual({ ...load.pageviews, '/twice': 20 });

    const onThird = new Install({ DATABASE_URL: urlOf(2) });
    nodes.push(onThird);
    await onThird.start();
    const everyReport = () => Promise.all(nodes.map(({ origin }) => eventually(() => signedInAt(origin).data(REPORT))));
    expect(await everyReport()).toEqual([report, report, report]);
    await onThird.run(['rebuild']);
    expect(await everyReport()).toEqual([report, report, report]);
  });

  it('ends a sign-in on every node at once', async () => {
    await signedInAt(nodes[0].origin).data('mutation { logout }');
    expect(await signedInAt(nodes[1].origin).data('{ me { id } }')).toEqual({ me: null });
  });
});
