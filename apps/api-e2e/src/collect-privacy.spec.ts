import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PHONE_AGENT, SITE, useCollector, view } from './collecting';

describe('what the collector never stores', () => {
  const collector = useCollector({ env: { TRUST_PROXY: 'loopback' }, flags: ['--hash-routing'] });

  it('leaves no query, credential, address or user agent in the database’s files or the log', async () => {
    const headers = { 'x-forwarded-for': '203.0.113.77', 'user-agent': `${PHONE_AGENT} SECRET` };
    const url = `https://SECRET:SECRET@${SITE}/reset?token=SECRET&SECRET&gclid=SECRET&utm_term=kept-term#/kept-route?key=SECRET`;
    const referrer = 'https://SECRET@mail.test/kept-inbox?user=SECRET#SECRET';
    const message =
      'Failed to fetch /api/kept-call?email=SECRET@mail.test and "https://SECRET:SECRET@api.test/#SECRET"';
    const stack = `at pay (https://${SITE}/kept.js?sig=SECRET:12:34)\nsend@https://${SITE}/reset?a=(SECRET)&b=SECRET:5:6`;
    const events = [
      view('/', { url, referrer }),
      view('/#id_token=SECRET'),
      view('/', { url, type: 'error', message, stack }),
      view('https://other.test/SECRET?token=SECRET'),
    ];
    expect(await collector.send(events, headers)).toMatchObject({ accepted: 3, dropped: 1 });
    expect(await collector.send([view('/', { url: 'app:?token=SECRET' })], headers)).toMatchObject({ status: 400 });
    const link = { n: 'Outbound Link: Click', d: SITE, u: url, p: { url: 'https://out.test/kept-link?key=SECRET' } };
    expect((await collector.post('/api/event', link, headers)).status).toBe(202);
    // Reports and drops write what is derived from the events.
    expect(await collector.pageviewsBy('PAGE')).toEqual({ '/reset#/kept-route': 1, '/': 1 });
    expect(Object.keys(await collector.drops())).toHaveLength(2);

    const { folder, output } = collector.install;
    const written =
      readdirSync(folder)
        .map((name) => readFileSync(join(folder, name), 'latin1'))
        .join() + output;
    for (const kept of ['kept-term', 'kept-inbox', 'kept-call', 'kept.js:12:34', '/reset:5:6', 'kept-link']) {
      expect([kept, written.includes(kept)]).toEqual([kept, true]);
    }
    expect(written.match(/.{0,30}(SECRET|203\.0\.113\.77|iPhone).{0,30}/g)).toBeNull();
  });
});
