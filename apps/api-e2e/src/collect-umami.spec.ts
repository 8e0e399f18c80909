import { describeOnEachDatabase } from '@tidemark/testing';
import { Umami } from '@umami/node';
import { DUTCH_ADDRESSES, PHONE_AGENT, SITE, useCollector } from './collecting';

const WEBSITE = '5f0c1d9e-3b7a-4c21-9e55-0a1b2c3d4e5f';
const message = (payload: object, type = 'event') => ({ type, payload: { website: WEBSITE, ...payload } });

describeOnEachDatabase('a site’s Umami website id', (newDatabase) => {
  const collector = useCollector({ newDatabase });
  const edit = (domain: string, id: string) => collector.install.attempt(['site', 'edit', domain, '--umami-id', id]);

  it('leads events to the one site that holds it', async () => {
    const send = () => collector.post('/api/send', message({ url: '/' }));
    expect(await send()).toMatchObject({ status: 400, body: { error: expect.stringContaining('--umami-id') } });
    expect((await edit(SITE, 'shop')).stderr).toContain('is not an Umami website id');
    await edit(SITE, WEBSITE.toUpperCase());
    expect(await send()).toMatchObject({ status: 200, body: { accepted: 1 } });

    const add = () => collector.install.attempt(['site', 'add', 'other.example', '--umami-id', WEBSITE]);
    expect((await add()).stderr).toContain(`${SITE} has this Umami website id`);

    const editByApi = (id: string | null) =>
      collector.ask(
        `mutation ($id: String) { editSite(site: "${SITE}", settings: { umamiWebsiteId: $id }) { settings { umamiWebsiteId } } }`,
        { id },
      );
    expect((await editByApi(null)).editSite.settings).toEqual({ umamiWebsiteId: WEBSITE });
    expect((await editByApi('')).editSite.settings).toEqual({ umamiWebsiteId: null });
    expect((await add()).code).toBe(0);
  });
});

describe('Umami’s events', () => {
  const collector = useCollector({ flags: ['--umami-id', WEBSITE], env: { TRUST_PROXY: 'loopback' } });
  const client = () => new Umami({ hostUrl: collector.install.origin, websiteId: WEBSITE });

  it('come from its own client as pageviews and custom events', async () => {
    const umami = client();
    const answers = [
      await umami.track({
        url: '/node?utm_source=App',
        hostname: `www.${SITE}`,
        referrer: 'https://news.test/a',
        title: 'Node',
      }),
      await umami.track({ url: '/node/cart', name: 'Add', data: { cart: { items: 2, tags: ['a'] } } as any }),
      await umami.track('Bare', { plan: 'pro' }),
      await umami.identify({ email: 'someone@mail.test' }),
    ];
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 200]);
    expect(await collector.stored()).toMatchObject([
      { type: 'pageview', url: `https://www.${SITE}/node?utm_source=App`, referrer: 'https://news.test/a' },
      { type: 'custom', url: `https://${SITE}/node/cart`, name: 'Add', props: { 'cart.items': 2, 'cart.tags.0': 'a' } },
      { type: 'custom', url: `https://${SITE}/`, name: 'Bare', props: { plan: 'pro' } },
    ]);
  });

  it('carry vitals, engagement and errors', async () => {
    const url = `https://${SITE}/kinds`;
    const error = {
      url,
      eventId: WEBSITE,
      name: 'TypeError',
      message: 'x is null',
      stack: 'at a',
      release: 'r1',
      timestamp: 1,
    };
    const messages = [
      message({ url, lcp: 1200, cls: 0.05 }, 'performance'),
      message({ url, engagement: 5 }, 'engagement'),
      message(error, 'error'),
    ];
    for (const body of [...messages, messages[2]]) await collector.post('/api/send', body);
    expect(await collector.stored('/kinds')).toMatchObject([
      { type: 'performance', lcp: 1200, cls: 0.05 },
      { type: 'leave' },
      { type: 'error', message: 'TypeError: x is null', stack: 'at a', release: 'r1' },
    ]);
  });

  it('name the visitor’s address only when a trusted server sends them', async () => {
    const body = message({ url: '/for', ip: DUTCH_ADDRESSES.v4, userAgent: PHONE_AGENT });
    await collector.post('/api/send', body, { 'cf-ipcountry': 'US' });
    await collector.post('/api/send', body, { 'x-forwarded-for': '2001:db8::7' });
    const stored = await collector.stored('/for');
    expect(stored.map(({ country, os }) => [country, os])).toEqual([
      ['NL', 'iOS'],
      [undefined, 'iOS'],
    ]);
  });

  it('keep a timestamp of the last hour', async () => {
    const timestamp = Math.floor(Date.now() / 1000) - 600;
    await collector.post('/api/send', message({ url: '/timed', timestamp }));
    expect(await collector.stored('/timed')).toMatchObject([{ at: new Date(timestamp * 1000).toISOString() }]);
  });

  it('pass the collector’s steps', async () => {
    const answers = [
      await collector.post('/api/send', message({ url: '/', userAgent: 'curl/8.5.0' })),
      await collector.post('/api/send', message({ url: '/', hostname: 'other.test' })),
    ];
    for (const answer of answers) expect(answer).toMatchObject({ status: 200, body: { accepted: 0, dropped: 1 } });
    expect(await collector.drops()).toEqual({ BOT: [1, null], FOREIGN_HOST: [1, 'other.test'] });
  });

  it('stay in order in a batch, where each fails alone', async () => {
    const batch = [
      message({ url: '/batch/z' }),
      null,
      message({ url: '/batch/m' }),
      message({}, 'click'),
      message({ url: '/batch/a' }),
    ];
    const { status, body } = await collector.post('/api/batch', batch);
    expect({ status, ...body }).toEqual({
      status: 200,
      size: 5,
      processed: 3,
      errors: 2,
      details: [
        { index: 1, response: { error: 'The body must be an object with type and payload' } },
        { index: 3, response: { error: expect.stringContaining('type must be one of event,') } },
      ],
    });
    expect((await collector.stored('/batch')).map(({ url }) => url.at(-1))).toEqual(['z', 'm', 'a']);
  });

  it.each<[string, string, unknown]>([
    ['/api/send', 'payload.website is missing', { type: 'event', payload: {} }],
    ['/api/send', 'url must be an http or https URL', message({ hostname: 'not a host', url: '/' })],
    ['/api/send', 'lcp must be a number, 0 or more', message({ lcp: -1 }, 'performance')],
    ['/api/send', 'payload.timestamp is over an hour ago', message({ timestamp: 1e9 })],
    ['/api/batch', 'The body must be a list', {}],
    ['/api/batch', 'The body must have at most 500 entries', Array(501).fill(0)],
  ])('are refused at %s: %s', async (path, error, body) => {
    expect(await collector.post(path, body)).toMatchObject({
      status: 400,
      body: { error: expect.stringContaining(error) },
    });
  });
});

describe('a batch past the rate limit', () => {
  const collector = useCollector({ flags: ['--umami-id', WEBSITE], env: { COLLECT_RATE_LIMIT: '2' } });

  it('names what was left out, and is refused whole only if nothing was stored', async () => {
    const batch = Array(3).fill(message({ url: '/' }));
    expect((await collector.post('/api/batch', batch)).body).toMatchObject({ processed: 2, details: [{ index: 2 }] });
    const { status, headers } = await collector.post('/api/batch', batch);
    expect([status, headers.has('retry-after')]).toEqual([429, true]);
  });
});
