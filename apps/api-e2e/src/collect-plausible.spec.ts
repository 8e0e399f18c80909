import { describeInBrowser, eventually } from '@tidemark/testing';
import { readFileSync } from 'node:fs';
import { SITE, useCollector } from './collecting';
import { withSite } from './site-in-browser';

describe('Plausible’s events', () => {
  const collector = useCollector({ flags: ['--host', 'localhost'] });
  const event = (path: string, fields: object = {}) => ({
    name: 'pageview',
    domain: SITE,
    url: `https://${SITE}${path}`,
    ...fields,
  });
  const post = (body: unknown, headers?: Record<string, string>) => collector.post('/api/event', body, headers);

  describeInBrowser('from its own tracker', () => {
    it('become pageviews, leaves and custom events', async () => {
      const options = { domain: SITE, endpoint: `${collector.install.origin}/api/event`, captureOnLocalhost: true };
      const tracker = readFileSync(require.resolve('@plausible-analytics/tracker'), 'utf8');
      const html = `<!doctype html><script type="module">${tracker}\n;init(${JSON.stringify(options)})</script><p>Shop`;
      await withSite(html, async (page, origin) => {
        await page.goto(`${origin}/app/home`, { referer: 'http://duckduckgo.com/' });
        await eventually(async () => expect(await collector.pageviewsBy('PAGE', '/app/')).toEqual({ '/app/home': 1 }));
        const answer = await page.evaluate(`new Promise((callback) => {
          history.pushState(null, '', '/app/cart');
          plausible('Buy', { props: { plan: 'pro' }, revenue: { currency: 'EUR', amount: 9.5 }, callback });
        })`);
        expect(answer).toEqual({ status: 202 });
        await eventually(async () => expect(await collector.stored('/app/')).toHaveLength(4));
      });
      const stored = await collector.stored('/app/');
      expect(stored.map(({ type, url }) => `${type} ${new URL(url).pathname}`)).toEqual(
        expect.arrayContaining(['pageview /app/home', 'leave /app/home', 'pageview /app/cart', 'custom /app/cart']),
      );
      expect(stored.find(({ name }) => name === 'Buy').props).toEqual({
        plan: 'pro',
        'revenue.currency': 'EUR',
        'revenue.amount': 9.5,
      });
      expect(await collector.pageviewsBy('SOURCE', '/app/')).toEqual({ DuckDuckGo: 2 });
    });
  });

  it('may have the Events API’s long names, and an old script’s props as text', async () => {
    const answer = await post(event('/api', { referrer: 'https://news.test/' }));
    expect([answer.status, answer.headers.get('x-plausible-dropped')]).toEqual([202, null]);
    await post(event('/api/old', { name: 'Old', m: '{"a":1}' }));
    await post(event('/api/broken', { name: 'Broken', props: '{' }));
    const stored = await collector.stored('/api');
    expect(stored.map(({ type, referrer, props }) => [type, referrer, props])).toEqual([
      ['pageview', 'https://news.test/', undefined],
      ['custom', undefined, { a: 1 }],
      ['custom', undefined, undefined],
    ]);
  });

  it('pass the collector’s steps, and a header counts the drops', async () => {
    const answers = [
      await post(event('/dropped'), { 'user-agent': 'curl/8.5.0' }),
      await post(event('', { url: 'https://other.test/dropped' })),
    ];
    expect(answers.map(({ status, headers }) => [status, headers.get('x-plausible-dropped')])).toEqual([
      [202, '1'],
      [202, '1'],
    ]);
    expect(await collector.drops()).toEqual({ BOT: [1, null], FOREIGN_HOST: [1, 'other.test'] });
    expect(await collector.stored('/dropped')).toEqual([]);
  });

  it('go once to each site of a list', async () => {
    await collector.install.run(['site', 'add', 'all.example', '--host', SITE]);
    const { headers } = await post(event('/both', { domain: `${SITE}, all.example,www.${SITE},gone.example` }));
    expect(headers.get('x-plausible-dropped')).toBe('1');
    expect([await collector.stored('/both'), await collector.stored('/both', 'all.example')]).toMatchObject([
      [{}],
      [{}],
    ]);
  });

  it.each<[number, string, unknown]>([
    [400, 'The body must be an object', []],
    [400, 'name is missing', event('/', { name: undefined })],
    [400, 'domain is missing', event('/', { domain: undefined })],
    [400, 'domain must name at most 10 sites', event('/', { domain: ','.repeat(10) })],
    [400, 'url must be an http or https URL', event('/', { url: 'app://localhost/login' })],
    [404, 'There is no site "gone.example".', event('/', { domain: 'gone.example' })],
  ])('are refused with %i: %s', async (status, error, body) => {
    expect(await post(body)).toMatchObject({ status, body: { error } });
  });
});
