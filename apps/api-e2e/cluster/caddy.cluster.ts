import { once } from 'node:events';
import { request } from 'node:https';
import { text } from 'node:stream/consumers';
import { DESKTOP_AGENT, eventually, freePort, Install } from '@tidemark/testing';
import { zoneAtMidday } from '../src/collecting';
import { pageview, SITE } from '../src/support/beacons';
import { startCaddy } from './caddy';

// Linux answers on all of 127.0.0.0/8, so each of these can be a connection's real source.
const EDGE = '127.0.1.1';
const [ALICE, BOB] = ['127.0.2.1', '127.0.2.2'];

describe('the shipped Caddyfile', () => {
  let install: Install;
  let caddy: Awaited<ReturnType<typeof startCaddy>>;
  afterEach(async () => {
    await caddy.stop();
    await install.dispose();
  });

  async function call(path: string, localAddress: string, headers = {}, body?: object) {
    const target = { host: '127.0.0.1', servername: 'localhost', port: caddy.port, ca: caddy.ca, path, localAddress };
    const sending = request({
      ...target,
      method: body ? 'POST' : 'GET',
      headers: { host: `localhost:${caddy.port}`, 'user-agent': DESKTOP_AGENT, ...headers },
    });
    const [response] = await once(sending.end(body && JSON.stringify(body)), 'response');
    await text(response);
    return response.statusCode;
  }

  async function start(settings: Record<string, string>, caddyEnv?: Record<string, string>) {
    install = new Install(settings);
    await install.run(['site', 'add', SITE, '--timezone', zoneAtMidday()]);
    await install.start();
    // The first node is down.
    caddy = await startCaddy(install.folder, [`http://127.0.0.1:${await freePort()}`, install.origin], caddyEnv);
    await eventually(async () => expect(await call('/healthz', ALICE)).toBe(200));
  }

  /** Sends a view from each source, and numbers the visitors in order of their first view. */
  async function viewsFrom(sources: [address: string, headers?: object][]) {
    for (const [index, [address, headers]] of sources.entries()) {
      expect(await call('/collect', address, headers, { site: SITE, events: [pageview(`/${index}`)] })).toBe(202);
    }
    const lines = (await install.run(['export', '--site', SITE])).trim().split('\n');
    const views = lines.map((line) => JSON.parse(line)).sort((a, b) => a.url.localeCompare(b.url));
    const visitors = [...new Set(views.map(({ visitor }) => visitor))];
    return { views, visitors: views.map(({ visitor }) => visitors.indexOf(visitor)) };
  }

  const claiming = (address: string) => ({ 'x-forwarded-for': address });

  it('serves over TLS, and lets no visitor choose their address or country', async () => {
    await start({ TRUST_PROXY: '127.0.0.1' });
    const { views, visitors } = await viewsFrom([
      [ALICE],
      [BOB],
      [ALICE, { ...claiming('203.0.113.1'), 'cf-ipcountry': 'DE' }],
    ]);
    expect(visitors).toEqual([0, 1, 0]);
    expect(views[2].country).toBeUndefined();
  });

  it.each([`127.0.0.1,${EDGE}`, '2'])('tells the visitors of a CDN apart, with TRUST_PROXY=%s', async (TRUST_PROXY) => {
    await start({ TRUST_PROXY }, { TIDEMARK_TRUSTED_PROXIES: `${EDGE}/32 192.0.2.0/24` });
    const { visitors } = await viewsFrom([
      [EDGE, claiming('203.0.113.1')],
      [EDGE, claiming('203.0.113.2')],
      [EDGE, claiming('198.51.100.9, 203.0.113.1')],
      [ALICE, claiming('203.0.113.1')],
    ]);
    expect(visitors).toEqual([0, 1, 0, 2]);
  });
});
