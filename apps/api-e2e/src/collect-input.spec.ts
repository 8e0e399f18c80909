import { gzipSync } from 'node:zlib';
import { DESKTOP_AGENT, describeOnEachDatabase } from '@tidemark/testing';
import { SITE, useCollector, view } from './collecting';

describe('what the collector refuses', () => {
  const collector = useCollector();
  const batch = (fields: object) => ({ site: SITE, events: [view('/refused'), view('/refused', fields)] });
  const wide = Object.fromEntries(Array.from({ length: 33 }, (_, index) => [index, index]));

  it.each<[string, unknown]>([
    ['The body is not valid JSON.', '{"site":'],
    ['The body is not valid JSON.', ''],
    ['The body must be an object with site and events', []],
    ['site is missing', { events: [] }],
    ['events must be a list', { site: SITE, events: {} }],
    ['events[0] must be an object', { site: SITE, events: [null] }],
    ['events[1].id is missing', batch({ id: undefined })],
    ['events[1].id must have at most 64 characters', batch({ id: 'a'.repeat(65) })],
    ['events[1].url must be an http or https URL', batch({ url: '/relative' })],
    ['events[1].url must be an http or https URL', batch({ url: 'file:///index.html' })],
    ['events[1].age must be a number', batch({ age: 'old' })],
    ['events[1].lcp must be a number, 0 or more', batch({ type: 'performance', lcp: -1 })],
    ['events[1].message is missing', batch({ type: 'error' })],
    ['events[1].name must not be empty', batch({ type: 'custom', name: ' \0' })],
    [
      'events[1].props.a must be text, a number, true, false or null',
      batch({ type: 'custom', name: 'a', props: { a: {} } }),
    ],
    ['events[1].props must have at most 32 keys', batch({ type: 'custom', name: 'a', props: wide })],
  ])('answers 400: %s', async (error, body) => {
    expect(await collector.post('/collect', body)).toMatchObject({ status: 400, body: { error } });
  });

  it('says that it does not unpack a body', async () => {
    const body = gzipSync(JSON.stringify(batch({})));
    const headers = { 'content-encoding': 'gzip' };
    const response = await fetch(`${collector.install.origin}/collect`, { method: 'POST', body, headers });
    expect([response.status, await response.text()]).toEqual([400, expect.stringContaining('is compressed')]);
  });

  it('takes 64 KB and not a byte more, with or without a stated length', async () => {
    const padded = (path: string, bytes: number) => JSON.stringify({ site: SITE, events: [view(path)] }).padEnd(bytes);
    expect((await collector.post('/collect', padded('/fits', 65_536))).status).toBe(202);
    const tooLarge = { status: 413, body: { error: 'The body is over 64 KB.' } };
    expect(await collector.post('/collect', padded('/refused', 65_537))).toMatchObject(tooLarge);
    const body = new Blob([padded('/refused', 65_537)]).stream();
    const chunked = await fetch(`${collector.install.origin}/collect`, {
      method: 'POST',
      body,
      duplex: 'half',
    } as RequestInit);
    expect({ status: chunked.status, body: await chunked.json() }).toEqual(tooLarge);
  });

  it('lets any origin post and read a refusal, and takes POST alone', async () => {
    const url = `${collector.install.origin}/collect`;
    const answers = await Promise.all(['OPTIONS', 'GET', 'POST'].map((method) => fetch(url, { method })));
    expect(answers.map(({ status }) => status)).toEqual([204, 405, 400]);
    expect(answers.map(({ headers }) => headers.get('access-control-allow-origin'))).toEqual(['*', '*', '*']);
    expect(answers.flatMap(({ headers }) => headers.getSetCookie())).toEqual([]);
  });

  it('stores nothing of a refused request, and all of those that arrive with it', async () => {
    const bodies = Array.from({ length: 20 }, (_, index) =>
      index % 2 ? batch({ url: 1 }) : { site: SITE, events: [view('/good')] },
    );
    await Promise.all(bodies.map((body) => collector.post('/collect', body)));
    expect([await collector.pageviewsBy('PAGE', '/good'), await collector.stored('/refused')]).toEqual([
      { '/good': 10 },
      [],
    ]);
  });
});

describeOnEachDatabase('what the collector fixes', (newDatabase) => {
  const collector = useCollector({ newDatabase, env: { TRUST_PROXY: 'loopback' } });
  let visitors = 0;
  /** Each view starts a session, and so gives it its referrer. */
  async function land(events: object[]) {
    for (const event of events) {
      const headers = { 'x-forwarded-for': `203.0.113.${++visitors}` };
      expect(await collector.send([event], headers)).toEqual({ status: 202, accepted: 1, dropped: 0 });
    }
  }

  it('keeps the view of any path, and tells paths apart', async () => {
    const pages = {
      '%E0%A4%A': '%E0%A4%A',
      '%ED%A0%80': '%ED%A0%80',
      '🎉': '🎉',
      '🎊': '🎊',
      'caf%C3%A9': 'café',
      cafe: 'cafe',
      CAFE: 'CAFE',
      'cafe%20': 'cafe ',
      'a\ud800': 'a\ufffd',
      'a\0b': 'a\0b',
      "';--": "';--",
      ['😀'.repeat(3000)]: '😀'.repeat(2048 - '/odd/'.length),
    };
    await land(Object.keys(pages).map((path) => view('/', { url: `https://${SITE}/odd/${path}` })));
    expect(await collector.pageviewsBy('PAGE', '/odd/')).toEqual(
      Object.fromEntries(Object.values(pages).map((page) => [`/odd/${page}`, 1])),
    );
  });

  it('reads the campaign behind a 3,000-character click id', async () => {
    await land([view(`/ad?gclid=${'x'.repeat(3000)}&utm_campaign=Spring%20%F0%9F%8C%B7`)]);
    expect(await collector.pageviewsBy('UTM_CAMPAIGN', '/ad')).toEqual({ 'Spring 🌷': 1 });
    expect(await collector.pageviewsBy('CHANNEL', '/ad')).toEqual({ 'Paid Search': 1 });
  });

  it('keeps the view of any referrer', async () => {
    const unreadable = [
      'not a URL',
      'http://',
      'https://[',
      'about:blank',
      '\0\ud800',
      `https://${'a'.repeat(3000)}.test/`,
    ];
    const referrers = [`https://www.long.test/${'é'.repeat(3000)}`, ...unreadable];
    await land(referrers.map((referrer) => view('/from', { referrer })));
    expect(await collector.pageviewsBy('REFERRER', '/from')).toEqual({ 'long.test': 1, null: unreadable.length });
  });

  it('stores odd text in every field as well-formed text', async () => {
    const odd = 'a\0🎉\ud800';
    await land([
      view('/text', { id: odd, url: `https://${SITE}/text?utm_source=${odd}` }),
      view('/text', { type: 'custom', name: odd, props: { [odd]: odd } }),
      view('/text', { type: 'error', message: odd, stack: odd, release: odd }),
      view('/text', { type: 'performance', lcp: 1, attribution: { lcpElement: odd } }),
    ]);
    const [kept, label] = ['a\0🎉\ufffd', 'a 🎉\ufffd'];
    const stored = await collector.stored('/text');
    const only = (type: string) => stored.find((event) => event.type === type);
    expect(only('custom')).toMatchObject({ name: label, props: { [kept]: kept } });
    expect(only('error')).toMatchObject({ message: kept, stack: kept, release: label });
    expect(only('performance')).toMatchObject({ attribution: { lcpElement: label } });
    expect(await collector.pageviewsBy('UTM_SOURCE', '/text')).toEqual({ [kept]: 1 });
  });

  it('shortens long texts, and leaves out measures past belief', async () => {
    await land([
      view('/long/error', { type: 'error', message: 'm'.repeat(5000), stack: 's'.repeat(20_000) }),
      view('/long/sample', { type: 'performance', lcp: 600_001, ttfb: 600_000, cls: 100.5, inp: 0 }),
    ]);
    const stored = await collector.stored('/long/');
    const [error, sample] = ['error', 'performance'].map((type) => stored.find((event) => event.type === type));
    expect([error.message.length, error.stack.length]).toEqual([1024, 8192]);
    expect([sample.lcp, sample.ttfb, sample.cls, sample.inp]).toEqual([undefined, 600_000, undefined, 0]);
  });

  it('sets the time, visitor and client itself, with an age of up to an hour', async () => {
    const claims = { at: '2001-01-01T00:00:00Z', country: 'FR', browser: 'Mosaic', os: 'BeOS', device: 'tv' };
    const ages = [9e9, 60_000, 0, -5000];
    const events = ages.map((age, index) => view('/age', { ...claims, age, visitor: `v${index}` }));
    const sentAt = Date.now();
    await collector.send(events, { 'user-agent': DESKTOP_AGENT });
    const stored = await collector.stored('/age');
    const receivedAt = Date.parse(stored.at(-1).at);
    expect(receivedAt).toBeGreaterThanOrEqual(sentAt);
    expect(stored.map(({ at }) => receivedAt - Date.parse(at))).toEqual([3_600_000, 60_000, 0, 0]);
    const clients = stored.map(({ visitor, country, browser, os, device }) => [visitor, country, browser, os, device]);
    expect(clients).toEqual(ages.map(() => [stored[0].visitor, undefined, 'Chrome', 'Linux', 'desktop']));
  });

  it('counts an id once, within a request and across requests', async () => {
    const event = view('/again');
    await Promise.all([collector.send([event, event]), collector.send([event])]);
    expect(await collector.pageviewsBy('PAGE', '/again')).toEqual({ '/again': 1 });
  });

  it('groups errors across ids and builds, and keeps different bugs apart', async () => {
    const error = (message: string, frame: string) =>
      view('/cart', { type: 'error', message, stack: `${message}\n    at ${frame}` });
    await land([
      error('Error: No order 4711', `pay (https://${SITE}/main-A1B2C3D4.js:1:200)`),
      error('Error: No order 815', `pay (https://${SITE}/main-Z9Y8X7W6.js:1:350)`),
      error('Error: No order 4711', `refund (https://${SITE}/main-A1B2C3D4.js:1:900)`),
      error('TypeError: No order 4711', `pay (https://${SITE}/main-A1B2C3D4.js:1:200)`),
    ]);
    const { report } = await collector.ask(
      `{ report(site: "${SITE}") { errors { groups(search: "order") { totals { occurrences } } } } }`,
    );
    expect(report.errors.groups.map(({ totals }: any) => totals.occurrences)).toEqual([2, 1, 1]);
  });
});
