import { countryDatabaseOf, eventually } from '@tidemark/testing';
import { DUTCH_ADDRESSES, PHONE_AGENT, SITE, useCollector, view } from './collecting';

type Collector = ReturnType<typeof useCollector>;

/** Sends a view with each set of headers, and returns the stored views in that order. */
async function viewsWith(collector: Collector, prefix: string, headerSets: Record<string, string>[]) {
  for (const [index, headers] of headerSets.entries()) await collector.send([view(`${prefix}/${index}`)], headers);
  const stored = await collector.stored(prefix);
  return headerSets.map((_, index) => stored.find(({ url }) => url.endsWith(`/${index}`)));
}

const from = (chain: string) => ({ 'x-forwarded-for': chain });

/** Numbers the visitors in order of their first view. */
function visitorsOf(views: any[]) {
  const visitors = [...new Set(views.map(({ visitor }) => visitor))];
  return views.map(({ visitor }) => visitors.indexOf(visitor));
}

describe('behind trusted proxies', () => {
  const collector = useCollector({
    env: { TRUST_PROXY: 'loopback, 10.0.0.0/8' },
    prepare: (install) => {
      install.env.COUNTRY_FILE = install.save('countries.mmdb', countryDatabaseOf({ country: { iso_code: 'NZ' } }));
    },
  });

  it('takes every spelling of an address for one visitor', async () => {
    const v4 = ['203.0.113.7', '203.0.113.7:4711', '::ffff:203.0.113.7', '[::FFFF:cb00:7107]:443'];
    const v6 = ['2001:db8::1', '[2001:db8::1]:4711', '2001:0DB8:0:0:0:0:0:1'];
    const views = await viewsWith(collector, '/spelling', [...v4, ...v6, '203.0.113.8'].map(from));
    expect(visitorsOf(views)).toEqual([0, 0, 0, 0, 1, 1, 1, 2]);
  });

  it('takes the nearest address that is no trusted proxy, whatever the visitor put before it', async () => {
    const chains = [
      '203.0.113.7',
      '198.51.100.1, 203.0.113.7, 10.1.2.3:80',
      'junk,203.0.113.7',
      '203.0.113.7, 198.51.100.1',
    ];
    expect(visitorsOf(await viewsWith(collector, '/chain', chains.map(from)))).toEqual([0, 0, 0, 1]);
  });

  it('tells two browsers at one address apart, and describes each', async () => {
    const views = await viewsWith(collector, '/agent', [{}, { 'user-agent': PHONE_AGENT }]);
    expect(visitorsOf(views)).toEqual([0, 1]);
    expect(views).toMatchObject([
      { browser: 'Chrome', os: 'Linux', device: 'desktop' },
      { browser: 'Safari', os: 'iOS', device: 'mobile' },
    ]);
  });

  it('takes the country from a header, else the operator’s file, else the bundled one', async () => {
    const views = await viewsWith(collector, '/country', [
      { ...from('100.64.0.1'), 'cf-ipcountry': 'de' },
      { ...from('100.64.0.1'), 'cf-ipcountry': 'XX' },
      from(DUTCH_ADDRESSES.v4),
      from(DUTCH_ADDRESSES.v6),
      from('2001:db8::1'),
    ]);
    expect(views.map(({ country }) => country)).toEqual(['DE', 'NZ', 'NL', 'NL', undefined]);
  });

  it('warns only once a proxy names the visitor in another header than X-Forwarded-For', async () => {
    await collector.send([view('/')], from('203.0.113.7'));
    expect(collector.install.output).not.toContain('count as one');
    await collector.send([view('/')], { 'x-real-ip': '203.0.113.7' });
    await eventually(() => expect(collector.install.output).toContain('does not send X-Forwarded-For'));
  });
});

describe('behind a count of proxies', () => {
  const collector = useCollector({ env: { TRUST_PROXY: '2', COLLECT_RATE_LIMIT: '5' } });

  it('skips that many hops', async () => {
    const chains = ['203.0.113.7, 192.0.2.1', '198.51.100.1, 203.0.113.7, 192.0.2.2', '203.0.113.8, 192.0.2.1'];
    expect(visitorsOf(await viewsWith(collector, '/hops', chains.map(from)))).toEqual([0, 0, 1]);
  });

  it('limits each visitor’s address, not the proxy’s', async () => {
    const [busy, quiet] = [from('198.51.100.8, 192.0.2.1'), from('198.51.100.9, 192.0.2.1')];
    await collector.send(
      Array.from({ length: 5 }, () => view('/limit')),
      busy,
    );
    const refused = await collector.post('/collect', { site: SITE, events: [view('/limit'), view('/limit')] }, busy);
    expect(refused).toMatchObject({ status: 429, body: { error: 'One address may send 5 events a minute.' } });
    expect(Number(refused.headers.get('retry-after'))).toBeGreaterThan(0);
    expect(await collector.send([view('/limit')], quiet)).toMatchObject({ accepted: 1 });
    expect(await collector.stored('/limit')).toHaveLength(6);
    expect(await collector.drops()).toEqual({ RATE_LIMITED: [2, null] });
  });
});

describe('with no trusted proxy', () => {
  const collector = useCollector();

  it('ignores forwarded addresses and countries, and names the setting once', async () => {
    const views = await viewsWith(collector, '/direct', [
      {},
      from(DUTCH_ADDRESSES.v4),
      { ...from('203.0.113.7'), 'cf-ipcountry': 'DE' },
    ]);
    expect(visitorsOf(views)).toEqual([0, 0, 0]);
    expect(views.filter(({ country }) => country)).toEqual([]);
    expect(collector.install.output.match(/Set TRUST_PROXY/g)).toHaveLength(1);
  });
});
