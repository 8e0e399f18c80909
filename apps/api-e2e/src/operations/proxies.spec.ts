import { ApiClient, DESKTOP_AGENT, eventually, Install } from '@tidemark/testing';
import Sqlite from 'better-sqlite3';
import { join } from 'node:path';
import { SITE, useCollector, view } from '../collecting';

type Collector = ReturnType<typeof useCollector>;
type Headers = Record<string, string>;

const browser = (number: number) => ({ 'user-agent': DESKTOP_AGENT.replace(/Chrome\/\d+/, `Chrome/${100 + number}`) });

async function visitWithBrowsers(collector: Collector, headersOf: (number: number) => Headers) {
  for (let number = 0; number < 12; number++) {
    await collector.send([view('/')], { ...browser(number), ...headersOf(number) });
  }
}

async function proxyWarnings(collector: Collector): Promise<string[]> {
  const { status } = await collector.ask('{ status { warnings } }');
  return status.warnings.filter((warning: string) => warning.includes('count as one'));
}

describe.each([
  ['forwards one private address', 'loopback', { 'x-forwarded-for': '172.17.0.1' }, /172\.17\.0\.1.*TRUST_PROXY/],
  ['forwards loopback', 'loopback', { 'x-forwarded-for': '::1' }, /::1.*TRUST_PROXY/],
  ['forwards no address', 'loopback', {}, /127\.0\.0\.1.*X-Forwarded-For/],
  ['is not trusted and forwards no address', '', {}, /127\.0\.0\.1.*TRUST_PROXY/],
])('a proxy that %s', (_, TRUST_PROXY, headers, advice) => {
  const collector = useCollector({ env: { TRUST_PROXY } });

  it('is named once in the log, on Status and by doctor', async () => {
    await visitWithBrowsers(collector, () => headers);
    await eventually(
      async () => expect(await proxyWarnings(collector)).toEqual([expect.stringMatching(advice)]),
      15_000,
    );
    expect(collector.install.output.match(/.*count as one.*/g)).toEqual([expect.stringMatching(advice)]);
    expect(await collector.install.run(['doctor'])).toMatch(advice);
  });
});

describe('the warning of a shared address', () => {
  const collector = useCollector({ env: { TRUST_PROXY: 'loopback' } });

  it('is not given for an intranet, one busy browser, or a server that reports for visitors', async () => {
    await visitWithBrowsers(collector, (number) => ({ 'x-forwarded-for': `10.0.0.${number}` }));
    for (let count = 0; count < 12; count++) await collector.send([view('/')]);
    for (let number = 0; number < 12; number++) {
      const payload = { website: SITE, hostname: SITE, url: '/', ip: `203.0.113.${number}` };
      expect((await collector.post('/api/send', { type: 'event', payload }, browser(number))).status).toBe(200);
    }
    expect(collector.install.output).not.toContain('count as one');
  });

  it('outlasts a restart, and ends when visitors arrive with their own addresses', async () => {
    await visitWithBrowsers(collector, () => ({}));
    await eventually(async () => expect(await proxyWarnings(collector)).toHaveLength(1), 15_000);
    await collector.install.stop();
    await collector.install.start();
    expect(await proxyWarnings(collector)).toHaveLength(1);

    await visitWithBrowsers(collector, (number) => ({ 'x-forwarded-for': `203.0.113.${number}` }));
    await eventually(async () => expect(await proxyWarnings(collector)).toEqual([]), 15_000);
  });
});

describe('CLIENT_ADDRESS_HEADER', () => {
  const trusting = useCollector({ env: { TRUST_PROXY: 'loopback', CLIENT_ADDRESS_HEADER: 'CF-Connecting-IP' } });
  const wary = useCollector({ env: { TRUST_PROXY: '192.0.2.1', CLIENT_ADDRESS_HEADER: 'CF-Connecting-IP' } });
  const cloudFront = useCollector({ env: { TRUST_PROXY: '1', CLIENT_ADDRESS_HEADER: 'CloudFront-Viewer-Address' } });
  const via = (edge: string, client: string) => ({ 'x-forwarded-for': edge, 'cf-connecting-ip': client });

  /** Numbers the visitors in order of their first view. */
  async function visitorsWith(collector: Collector, prefix: string, headerSets: Headers[]) {
    for (const [index, headers] of headerSets.entries()) await collector.send([view(`${prefix}/${index}`)], headers);
    const stored = await collector.stored(prefix);
    const visitors = headerSets.map((_, index) => stored.find(({ url }) => url.endsWith(`/${index}`)).visitor);
    return visitors.map((visitor) => [...new Set(visitors)].indexOf(visitor));
  }

  const THROUGH_A_CDN = [
    via('198.51.100.1', '203.0.113.1'),
    via('198.51.100.1', '203.0.113.2'),
    via('198.51.100.2', '::ffff:203.0.113.1'),
  ];

  it('tells visitors apart by that header, but only from a trusted proxy', async () => {
    expect(await visitorsWith(trusting, '/cdn', THROUGH_A_CDN)).toEqual([0, 1, 0]);
    expect(await visitorsWith(wary, '/cdn', THROUGH_A_CDN)).toEqual([0, 0, 0]);
  });

  it('falls back on X-Forwarded-For where the header holds no address, and says so', async () => {
    const headerSets = [via('198.51.100.1', 'unknown'), { 'x-forwarded-for': '198.51.100.1' }, via('198.51.100.2', '')];
    expect(await visitorsWith(trusting, '/missing', headerSets)).toEqual([0, 0, 1]);
    expect(trusting.install.output.match(/without an address in CF-Connecting-IP/g)).toHaveLength(1);
  });

  it('leaves out the port that CloudFront adds', async () => {
    const addresses = ['2001:db8::1:4711', '2001:db8::1:4712', '2001:db8::2:4711', '203.0.113.1:4711'];
    const headerSets = addresses.map((address) => ({ 'cloudfront-viewer-address': address }));
    expect(await visitorsWith(cloudFront, '/port', headerSets)).toEqual([0, 0, 1, 2]);
  });

  it('throttles sign-ins by that address, not by the edge that they share', async () => {
    const { origin, folder } = trusting.install;
    const codeFor = async (headers: Headers) => {
      const login = 'mutation { login(email: "nobody@example.com", password: "not the password") { id } }';
      return (await new ApiClient(origin, headers).refusal(login)).code;
    };
    expect(await codeFor(via('198.51.100.1', '203.0.113.1'))).toBe('UNAUTHENTICATED');
    const connection = new Sqlite(join(folder, 'tidemark.db'));
    connection.exec("UPDATE throttles SET attempts = 1000 WHERE name LIKE 'address:%'").close();

    expect(await codeFor(via('198.51.100.1', '203.0.113.2'))).toBe('UNAUTHENTICATED');
    expect(await codeFor(via('198.51.100.2', '203.0.113.1'))).toBe('TOO_MANY_ATTEMPTS');
  });

  it.each([
    [{ CLIENT_ADDRESS_HEADER: 'CF-Connecting-IP' }, 'Set TRUST_PROXY'],
    [{ CLIENT_ADDRESS_HEADER: 'CF Connecting IP:', TRUST_PROXY: '1' }, 'the name of a header'],
    [{ CLIENT_ADDRESS_HEADER: 'x-forwarded-for', TRUST_PROXY: '1' }, 'a single address'],
  ])('refuses %j', async (env, advice) => {
    const install = new Install(env);
    const { code, stderr } = await install.attempt(['site', 'add', SITE]).finally(() => install.dispose());
    expect([code, stderr]).toEqual([1, expect.stringMatching(`^tidemark: CLIENT_ADDRESS_HEADER .*${advice}.*\n$`)]);
  });
});
