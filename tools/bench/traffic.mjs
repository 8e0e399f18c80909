import { hash } from 'node:crypto';

export const SITE = 'bench.example';
export const DAYS = 365;
const DAY_MS = 86_400_000;
/** The year ends the day before yesterday, so that all of it is past. */
const LAST_DAY = Math.floor(Date.now() / DAY_MS) - 2;

export const dayAgo = (days) => new Date((LAST_DAY - days) * DAY_MS).toISOString().slice(0, 10);

const FUNNEL = ['/', '/pricing', '/signup'];
const COUNTRIES = 'US DE GB FR IN BR JP CA NL ES IT AU PL SE KR MX ZA TR ID CH'.split(' ');
const ENGINES = ['www.google.com', 'duckduckgo.com', 'www.bing.com', 'github.com', 'www.linkedin.com'];
const CLIENTS = [
  { browser: 'Chrome', os: 'Android', device: 'mobile' },
  { browser: 'Chrome', os: 'Windows', device: 'desktop' },
  { browser: 'Safari', os: 'iOS', device: 'mobile' },
  { browser: 'Safari', os: 'macOS', device: 'desktop' },
  { browser: 'Firefox', os: 'Windows', device: 'desktop' },
  { browser: 'Chrome', os: 'Android', device: 'tablet' },
];

// Park and Miller's generator: the same events on every machine.
let state;
const random = () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
/** From 0 up to `count`, the first ones far more often. */
const skewed = (count) => Math.floor(count * random() ** 3);
const around = (median) => Math.round(median * 3 ** (random() + random() + random() - 1.5));

const uuidOf = (number) => hash('md5', `${number}`).replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');

function arrival() {
  const way = random();
  if (way < 0.35) return {};
  if (way < 0.45) return { query: `?utm_source=letter&utm_medium=email&utm_campaign=issue-${skewed(50)}` };
  return { referrer: `https://${way < 0.9 ? ENGINES[skewed(ENGINES.length)] : `blog${skewed(1000)}.example`}/` };
}

function vitals() {
  const [ttfb, fcp, lcp] = [around(400), around(1200), around(2000)];
  return { loadTime: around(2200), ttfb, fcp, lcp, inp: 8 * around(14), cls: random() < 0.4 ? 0 : around(600) / 1e4 };
}

function* visit(startsAt) {
  let { query = '', referrer } = arrival();
  for (let step = 0, at = startsAt; step === 0 || random() < 0.6; step++, at += around(60_000)) {
    const url = `https://${SITE}${(random() < 0.4 && FUNNEL[step]) || `/articles/${skewed(5000)}`}${query}`;
    yield { type: 'pageview', at, url, referrer };
    if (random() < 0.5) yield { type: 'performance', at: at + 4000, url, ...vitals() };
    if (random() < 0.02)
      yield { type: 'error', at: at + 500, url, message: `TypeError: ${'abcde'[skewed(5)]} is null` };
    if (random() < 0.05) yield { type: 'custom', at: at + 900, url, name: 'Signup' };
    [query, referrer] = ['', undefined];
  }
}

/** A year of made-up visits to about 5,000 pages, with UUIDs as ids. */
export function* traffic(pageviews) {
  state = 20_261_221;
  for (let [views, events, visitors] = [0, 0, 0]; views < pageviews; visitors++) {
    const day = LAST_DAY - DAYS + 1 + Math.floor((DAYS * views) / pageviews);
    const person = { visitor: `v${visitors}`, country: COUNTRIES[skewed(20)], ...CLIENTS[skewed(CLIENTS.length)] };
    for (const event of visit(Math.floor((day + random()) * DAY_MS))) {
      if (event.type === 'pageview') views++;
      yield { id: uuidOf(events++), ...person, ...event, at: new Date(event.at).toISOString() };
    }
  }
}
