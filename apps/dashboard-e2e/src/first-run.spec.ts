import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { describeInBrowser, eventually } from '@tidemark/testing';
import {
  ADMIN,
  button,
  card,
  goTo,
  panel,
  paramsOf,
  rowsOf,
  settled,
  shows,
  signIn,
  textOf,
  useDashboard,
  violationsOf,
} from './harness';

// These tests follow one install from its first start, in order.
describeInBrowser('a new install', () => {
  const dashboard = useDashboard(undefined, { withAdmin: false });
  let snippet = '';
  const blog = createServer((_, response) => {
    const html = `<!doctype html><link rel="icon" href="data:,">${snippet}<h1>Hello</h1><button onclick="planned()">Break</button>`;
    response.setHeader('content-type', 'text/html').end(html);
  });
  const blogAt = (host: string) => `http://${host}:${(blog.address() as AddressInfo).port}/hello`;

  beforeAll(() => once(blog.listen(0, '127.0.0.1'), 'listening'));
  afterAll(() => void blog.close());

  it('is set up through the printed link, once, and then shows the snippet', async () => {
    const link = await eventually(() => /http\S+\/setup#\S+/.exec(dashboard.install.output)![0]);
    const page = await dashboard.open(link, { as: null });
    expect(await violationsOf(page)).toEqual([]);
    await page.getByLabel('Your name').fill('The admin');
    await page.getByLabel('Domain').fill('localhost');
    await signIn(page, 'short');
    await shows(() => textOf(page.getByRole('alert')), expect.stringContaining('10 characters'));

    await signIn(page);
    await shows(() => textOf(page.locator('pre')), expect.stringContaining('data-site="localhost"'));
    snippet = await textOf(page.locator('pre'));
    expect(await textOf(page.getByRole('banner'))).toContain('The admin');
    expect(await page.getByRole('link', { name: 'Import them' }).getAttribute('href')).toBe(
      '/import-export?site=localhost',
    );
    expect(await violationsOf(page)).toEqual([]);

    const latecomer = await dashboard.open(link, { as: null });
    expect(await textOf(latecomer.locator('h1'))).toBe('Sign in');
  });

  it('says why events are dropped, and notices the first that is not', async () => {
    dashboard.expectInConsole(/planned|Tidemark:/);
    const page = await dashboard.open('/');
    const reader = await dashboard.newPage({ as: null });
    await reader.goto(blogAt('127.0.0.1'));
    await page.getByText(/came from a page on another host.*127\.0\.0\.1/).waitFor();

    await reader.goto(blogAt('localhost'));
    await button(reader, 'Break').click();
    await reader.goto('about:blank');
    await card(page, 'Pageviews').waitFor();

    // What the reader's page sent as it was left must arrive before its browser closes.
    const api = await dashboard.install.signIn(ADMIN);
    const query =
      '{ report(site: "localhost") { errors { totals { occurrences } } performance { totals { samples } } } }';
    await shows(async () => (await api.data(query)).report, {
      errors: { totals: { occurrences: 1 } },
      performance: { totals: { samples: 1 } },
    });
  });

  it('shows that visit, from another origin, to whoever signs in', async () => {
    const page = await dashboard.open('/', { as: null });
    expect(await violationsOf(page)).toEqual([]);
    await signIn(page, 'not the password');
    await page.getByRole('alert').waitFor();
    await signIn(page);

    await shows(() => textOf(card(page, 'Pageviews')), 'Pageviews 1 No earlier data');
    expect(await textOf(card(page, 'Sessions'))).toBe('Sessions 1 No earlier data');
    expect(await textOf(card(page, 'Errors'))).toBe('Errors 1 No earlier data');
    expect(await textOf(card(page, 'Avg. load time'))).toMatch(/^Avg. load time [\d.]+ m?s /);
    const days = await rowsOf(panel(page, 'Pageviews'));
    expect(days).toHaveLength(30);
    expect(days.slice(-2).map(([, pageviews]) => pageviews)).toContain('1');
    await shows(() => rowsOf(panel(page, 'Pages')), [['/hello', '1', '1', '100%']]);
    expect(await textOf(page.locator('[aria-current=page]'))).toBe('Overview');
  });

  it('leads from the visitors now to Realtime, and streams a new visit into it', async () => {
    const page = await dashboard.open('/overview');
    await page.getByRole('link', { name: '1 visitor now' }).click();
    await shows(() => rowsOf(panel(page, 'Pages')), [['/hello', '1', '100%']]);
    expect(await textOf(panel(page, 'Last 30 minutes'))).toContain('1 visitor now');
    expect(await rowsOf(panel(page, 'Last 30 minutes'))).toHaveLength(30);
    expect(await violationsOf(page)).toEqual([]);

    const userAgent = 'Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0';
    await (await dashboard.newPage({ as: null, userAgent })).goto(blogAt('localhost'));
    await shows(() => rowsOf(panel(page, 'Pages')), [['/hello', '2', '100%']]);
    expect(await textOf(panel(page, 'Last 30 minutes'))).toContain('2 visitors now');
  });

  it('refreshes a range that includes today, but not in a hidden tab', async () => {
    const page = await dashboard.newPage();
    await page.clock.install();
    await page.goto('/sessions');
    await card(page, 'Sessions').waitFor();
    await settled(page);
    // Pages under Playwright's control are never hidden.
    const setHidden = (hidden: boolean) =>
      page.evaluate(`Object.defineProperty(document, 'hidden', { value: ${hidden}, configurable: true });
        document.dispatchEvent(new Event('visibilitychange'))`);
    const refresh = () => page.waitForRequest((request) => !!request.postData()?.includes('query Sessions'));
    await Promise.all([refresh().then((request) => request.response()), page.clock.fastForward(31_000)]);

    await setHidden(true);
    await page.evaluate('window.asked = 0; const ask = fetch; window.fetch = (...all) => (asked++, ask(...all))');
    await page.clock.fastForward(120_000);
    expect(await page.evaluate('asked')).toBe(0);
    await Promise.all([refresh(), setHidden(false)]);
  });

  it('leads from a missing or ended sign-in to the sign-in page, and back', async () => {
    const page = await dashboard.open('/errors?site=localhost&range=7d', { as: null });
    await signIn(page);
    await panel(page, 'Error groups').waitFor();
    expect(paramsOf(page)).toEqual({ site: 'localhost', range: '7d' });

    await page.context().clearCookies();
    await goTo(page, 'Sessions');
    await page.getByText('Your sign-in has ended').waitFor();
    await signIn(page);
    await panel(page, 'By entry page').waitFor();

    await button(page, 'Sign out').click();
    await button(page, 'Sign in').waitFor();
    await page.goto('/overview');
    await button(page, 'Sign in').waitFor();
  });
});
