import type { Install } from '@tidemark/testing';

export const SHOP = 'shop.example';

/** The week that holds four of the shop's six visits. The other two are in the week before. */
export const WEEK = `site=${SHOP}&from=2024-03-04&to=2024-03-10`;

export const CART_ERROR = 'TypeError: cart is undefined';
export const CART_STACK = `${CART_ERROR}\n    at total (https://shop.example/cart.js:12:7)`;

/** A pageview's path, or another event on the page viewed last. */
type Step = string | object;

let visitors = 0;

/** The events of one visitor, who views a page each minute. */
export function visit(site: string, start: string, client: object, ...steps: Step[]) {
  const visitor = `visitor ${++visitors}`;
  let [url, at] = ['', Date.parse(start) - 60_000];
  return steps.map((step, index) => {
    if (typeof step === 'string') [url, at] = [`https://${site}${step}`, at + 60_000];
    const body = typeof step === 'string' ? { type: 'pageview' } : step;
    return { id: `${visitor} ${index}`, visitor, url, at: new Date(at).toISOString(), ...client, ...body };
  });
}

const speed = (measures: object) => ({ type: 'performance', ...measures });
const cartError = (release: string) => ({ type: 'error', message: CART_ERROR, stack: CART_STACK, release });
const networkError = { type: 'error', message: 'Error: the network is down' };
const lcpPhases = { ttfb: 2000, loadDelay: 500, loadDuration: 1500, renderDelay: 1000 };

const windows = { country: 'DE', browser: 'Chrome', os: 'Windows', device: 'desktop' };
const iphone = { country: 'US', browser: 'Safari', os: 'iOS', device: 'mobile' };
const linux = { country: 'DE', browser: 'Firefox', os: 'Linux', device: 'desktop' };
const android = { country: 'FR', browser: 'Chrome', os: 'Android', device: 'tablet' };

const EVENTS = [
  visit(SHOP, '2024-02-27T10:00Z', windows, '/', speed({ loadTime: 2000 })),
  visit(SHOP, '2024-02-28T10:00Z', windows, '/', networkError),
  visit(
    SHOP,
    '2024-03-04T10:00Z',
    { ...windows, referrer: 'https://www.google.com/' },
    '/',
    speed({ loadTime: 1000, ttfb: 200, lcp: 900, inp: 40, cls: 0 }),
    '/pricing',
  ),
  // It is already Tuesday in Berlin.
  visit(
    SHOP,
    '2024-03-04T23:30Z',
    { ...iphone, referrer: 'https://friend.example/post' },
    '/blog',
    speed({ loadTime: 7000, ttfb: 2000, lcp: 5000, cls: 0.3, attribution: { lcpElement: 'img.hero', lcpPhases } }),
    cartError('1.0'),
  ),
  visit(
    SHOP,
    '2024-03-06T10:00Z',
    linux,
    '/?utm_source=newsletter&utm_campaign=spring',
    '/pricing',
    speed({ loadTime: 4000 }),
    '/checkout',
    cartError('1.1'),
    cartError('1.1'),
  ),
  visit(SHOP, '2024-03-09T10:00Z', android, '/', networkError),
].flat();

/** A site with so few visits that every figure can be worked out on paper. */
export async function addShop(install: Install) {
  await install.run(['site', 'add', SHOP, '--timezone', 'Europe/Berlin']);
  await install.importEvents(SHOP, EVENTS);
}
