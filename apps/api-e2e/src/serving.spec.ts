import { once } from 'node:events';
import { request } from 'node:http';
import { DESKTOP_AGENT, eventually, Install } from '@tidemark/testing';
import { pageview, send, SITE, totalsOf } from './support/beacons';

const METRICS_TOKEN = 'a token for the metrics';

describe('a server', () => {
  const install = new Install({ METRICS_TOKEN, LOG_LEVEL: 'debug' });
  beforeAll(async () => {
    await install.run(['site', 'add', SITE]);
    await Promise.all([install.addUser('admin@example.com', 'admin'), install.start()]);
  });
  afterAll(() => install.dispose());

  it.each([
    ['PORT', 'eighty'],
    ['DATABASE_URL', 'postgres://localhost/stats'],
    ['PUBLIC_URL', 'stats.example.com'],
    ['TRUST_PROXY', 'everyone'],
    ['SESSION_SECRET', 'short'],
    ['METRICS_TOKEN', 'short'],
    ['LOG_LEVEL', 'loud'],
    ['COUNTRY_FILE', 'missing.mmdb'],
  ])('does not start with a bad %s, and names it in one line', async (name, value) => {
    const { code, stderr } = await install.attempt(['serve'], '', { PORT: '0', [name]: value });
    expect([code, stderr]).toEqual([1, expect.stringMatching(new RegExp(`^tidemark: .*${name}.*\\n$`))]);
  });

  it('has its site listed in JSON, with null for a setting that is off', async () => {
    const [{ settings }] = JSON.parse(await install.run(['site', 'list', '--json']));
    expect(settings).toMatchObject({ hosts: [], retentionDays: null, umamiWebsiteId: null });
  });

  it('says that its port is in use', async () => {
    const { port } = new URL(install.origin);
    const { code, stderr } = await install.attempt(['serve'], '', { PORT: port });
    expect([code, stderr]).toEqual([1, expect.stringContaining(`Port ${port} is in use.`)]);
  });

  it('gives metrics to those who have the token', async () => {
    await send(install.origin, [pageview(), pageview(), { ...pageview(), url: 'https://example.org/' }]);
    await totalsOf(await install.signIn('admin@example.com'));
    const scrape = (token: string) =>
      fetch(`${install.origin}/metrics`, { headers: { authorization: `Bearer ${token}` } });

    expect((await scrape('a guess')).status).toBe(401);
    await eventually(async () =>
      expect((await (await scrape(METRICS_TOKEN)).text()).split('\n')).toEqual(
        expect.arrayContaining([
          'tidemark_events_total{outcome="accepted"} 2',
          'tidemark_events_total{outcome="foreign_host"} 1',
          'tidemark_events_total{outcome="rate_limited"} 0',
          'tidemark_queued_events 0',
          'tidemark_fold_lag_seconds 0',
          'tidemark_report_seconds_count 1',
        ]),
      ),
    );
  });

  it('serves the dashboard at any path but those under /api', async () => {
    const statusOf = async (path: string) => (await fetch(install.origin + path, { method: 'HEAD' })).status;
    expect([await statusOf('/api.example.com'), await statusOf('/api/exports')]).toEqual([200, 404]);
  });

  it("logs a request as JSON under the proxy's id, without its query", async () => {
    const response = await fetch(`${install.origin}/livez?token=secret`, {
      headers: { 'x-request-id': 'from-the-proxy' },
    });
    expect(response.headers.get('x-request-id')).toBe('from-the-proxy');
    const line = await eventually(() => /^.*from-the-proxy.*$/m.exec(install.output)![0]);
    expect(JSON.parse(line)).toMatchObject({
      level: 'debug',
      requestId: 'from-the-proxy',
      path: '/livez',
      status: 200,
    });
    expect(line).not.toContain('secret');
  });

  it('finishes a request under way at SIGTERM, and exits with 0', async () => {
    const slow = request(`${install.origin}/collect`, {
      method: 'POST',
      headers: { 'user-agent': DESKTOP_AGENT, expect: '100-continue' },
    });
    await once(slow, 'continue');
    const stopped = install.stop();
    await eventually(() => expect(fetch(`${install.origin}/livez`)).rejects.toThrow());

    const [response] = await once(slow.end(JSON.stringify({ site: SITE, events: [pageview()] })), 'response');
    expect(response.resume().statusCode).toBe(202);
    expect(await stopped).toBe(0);
  });
});
