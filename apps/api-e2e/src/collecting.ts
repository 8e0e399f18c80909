import { type ApiClient, DESKTOP_AGENT, Install } from '@tidemark/testing';
import { randomUUID } from 'node:crypto';

export const SITE = 'shop.example';
export const PHONE_AGENT =
  'Mozilla/5.0 (iPhone; CPU iPhone OS 18_1 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.1 Mobile/15E148 Safari/604.1';
/** RIPE NCC's own addresses, which the bundled database places in NL. They only ever appear in headers. */
export const DUTCH_ADDRESSES = { v4: '193.0.6.139', v6: '2001:67c:2e8::1' };

type Headers = Record<string, string>;

interface Options {
  env?: Record<string, string>;
  /** Flags of `site add`. */
  flags?: string[];
  newDatabase?: () => Promise<string>;
  /** Runs before the server starts. */
  prepare?: (install: Install) => unknown;
}

export const view = (path: string, fields: object = {}) => ({
  id: randomUUID(),
  type: 'pageview',
  url: new URL(path, `https://${SITE}`).href,
  ...fields,
});

/** One running install with one site, for all the tests of a `describe`. */
export function useCollector({ env, flags = [], newDatabase, prepare }: Options = {}) {
  let admin: Promise<ApiClient> | undefined;
  const collector = {
    install: undefined as unknown as Install,

    async post(path: string, body: unknown, headers: Headers = {}) {
      const response = await fetch(collector.install.origin + path, {
        method: 'POST',
        headers: { 'user-agent': DESKTOP_AGENT, ...headers },
        body: typeof body === 'string' ? body : JSON.stringify(body),
      });
      return { status: response.status, body: (await response.json()) as any, headers: response.headers };
    },

    async send(events: object[], headers?: Headers, site = SITE) {
      const { status, body } = await collector.post('/collect', { site, events }, headers);
      return { status, ...body };
    },

    /** The site's raw events whose path begins with `prefix`, oldest first. */
    async stored(prefix = '/', site = SITE): Promise<any[]> {
      const lines = (await collector.install.run(['export', '--site', site])).split('\n').filter(Boolean);
      return lines
        .map((line) => JSON.parse(line))
        .filter(({ url }) => new URL(url).pathname.startsWith(prefix))
        .sort((a, b) => Date.parse(a.at) - Date.parse(b.at));
    },

    async ask(query: string, variables?: object) {
      const { install } = collector;
      admin ??= install.addUser('admin@shop.example', 'admin').then(() => install.signIn('admin@shop.example'));
      return (await admin).data(query, variables);
    },

    /** Pageviews by the values of a dimension, on the pages that contain `part`. */
    async pageviewsBy(by: string, part = '/') {
      const { report } = await collector.ask(
        `query ($by: Dimension!, $part: String) {
          report(site: "${SITE}", filters: [{ dimension: PAGE, operator: CONTAINS, values: [$part] }]) {
            traffic { breakdown(by: $by, limit: 100) { value totals { pageviews } } }
          }
        }`,
        { by, part },
      );
      return Object.fromEntries(report.traffic.breakdown.map(({ value, totals }: any) => [value, totals.pageviews]));
    },

    async drops() {
      const { sites } = await collector.ask('{ sites { domain drops { reason count example } } }');
      const { drops } = sites.find(({ domain }: any) => domain === SITE);
      return Object.fromEntries(drops.map(({ reason, count, example }: any) => [reason, [count, example]]));
    },
  };

  jest.setTimeout(60_000);
  beforeAll(async () => {
    collector.install = new Install({ ...env, ...(newDatabase && { DATABASE_URL: await newDatabase() }) });
    await prepare?.(collector.install);
    await collector.install.run(['site', 'add', SITE, '--timezone', zoneAtMidday(), ...flags]);
    await collector.install.start();
  });
  afterAll(() => collector.install.dispose());
  return collector;
}

/** Keeps the site's midnight, where visitors change and ages stop, hours away from the test. */
export function zoneAtMidday() {
  const hoursBehind = new Date().getUTCHours() - 12;
  return `Etc/GMT${hoursBehind < 0 ? '' : '+'}${hoursBehind}`;
}
