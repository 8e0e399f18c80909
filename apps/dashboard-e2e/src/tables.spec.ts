import { describeInBrowser } from '@tidemark/testing';
import {
  button,
  goTo,
  overflowOf,
  panel,
  paramsOf,
  PHONE,
  rowsOf,
  savedBy,
  settled,
  shows,
  textOf,
  useDashboard,
  violationsOf,
  visit,
} from './harness';

const SITE = 'wiki.example';
const DAY = `site=${SITE}&from=2024-05-06&to=2024-05-06`;
const MARKUP = '<img src=x onerror=alert(1)>';
const LONG_PATH = `/${'long'.repeat(500)}`;
const FORMULA = '=HYPERLINK("x")';

const at = (client: object, ...steps: (string | object)[]) => visit(SITE, '2024-05-06T10:00Z', client, ...steps);
const error = (message: string) => ({ type: 'error', message, stack: `${message}\n at javascript:alert(1)` });

const EVENTS = [
  // Article n has n pageviews.
  ...Array.from({ length: 22 }, (_, index) => at({}, ...Array<string>(index + 4).fill(`/article-${index + 4}`))),
  at({ browser: MARKUP }, `/${MARKUP}`, error(MARKUP), error(MARKUP), error('first line\nsecond line'), error(FORMULA)),
  at({ referrer: 'https://friend.example/' }, ...Array<string>(30).fill(LONG_PATH), error('x'.repeat(1000))),
].flat();

describeInBrowser('tables and files', () => {
  const dashboard = useDashboard(async (install) => {
    await install.run(['site', 'add', SITE]);
    await install.importEvents(SITE, EVENTS);
  });

  it('opens a panel into a table that pages, sorts, searches, saves and filters', async () => {
    const page = await dashboard.open(`/overview?${DAY}`);
    await shows(async () => (await rowsOf(panel(page, 'Pages'))).length, 20);
    await button(panel(page, 'Pages'), 'Open as a table').click();
    const dialog = page.getByRole('dialog');
    const paths = async () => (await rowsOf(dialog)).map(([path]) => path);
    await shows(() => textOf(dialog.getByRole('status')), '1–15 of 24');
    expect(await violationsOf(page)).toEqual([]);
    await button(dialog, 'Next page').click();
    await shows(async () => (await paths()).slice(-2), ['/article-4', `/${MARKUP}`]);

    await dialog.getByRole('searchbox').fill('ARTICLE-2');
    await button(dialog, 'Pageviews').click();
    await shows(
      paths,
      [20, 21, 22, 23, 24, 25].map((number) => `/article-${number}`),
    );
    const { name, content } = await savedBy(button(dialog, 'Save as CSV'));
    expect(name).toBe('traffic-by-page-wiki-example-2024-05-06.csv');
    const lines = content.toString().trim().split('\r\n');
    expect(lines).toHaveLength(7);
    expect(lines.slice(0, 2)).toEqual([
      '"Page","Visitors","Sessions","Pageviews","Bounce rate (%)","Duration (s)","Pages per session"',
      '"/article-20",1,1,20,0,1140,20',
    ]);

    await button(dialog, '/article-21').click();
    await shows(() => paramsOf(page).filter, 'page:is:/article-21');
    await dialog.waitFor({ state: 'detached' });
  });

  it('saves each kind of chart as a PNG', async () => {
    const page = await dashboard.open(`/overview?${DAY}`);
    for (const heading of ['Pageviews', 'Devices', 'Countries']) {
      await panel(page, heading).scrollIntoViewIfNeeded();
      const { content } = await savedBy(button(panel(page, heading), 'Save as PNG'));
      expect(content.subarray(1, 4).toString()).toBe('PNG');
      // A blank picture of that size compresses to far less.
      expect(content.length).toBeGreaterThan(20_000);
    }
  });

  it('keeps untrusted text as text, in pages and in CSV', async () => {
    const page = await dashboard.open(`/overview?${DAY}&sources=referrer`);
    await shows(async () => (await rowsOf(panel(page, 'Browsers'))).at(-1)?.[0], MARKUP);
    expect(await page.getByRole('link', { name: 'Visit friend.example' }).getAttribute('href')).toBe(
      'https://friend.example/',
    );
    await goTo(page, 'Errors');
    await button(panel(page, 'Error groups'), 'Open as a table').click();
    const csv = (await savedBy(button(page, 'Save as CSV'))).content.toString();
    expect(csv).toContain('\r\n"\'=HYPERLINK(""x"")",1,1,');
    expect(csv).toContain('\r\n"first line\nsecond line",1,1,');

    await page.getByRole('dialog').getByRole('link', { name: MARKUP }).click();
    await page.getByRole('heading', { name: MARKUP }).waitFor();
    await settled(page);
    expect(await page.locator('pre').textContent()).toContain(MARKUP);
    expect(await page.locator('main img, a[href^="javascript"]').count()).toBe(0);
  });

  it('fits a path of 2,000 characters, and a message of 1,000, into a phone', async () => {
    const page = await dashboard.open(`/overview?${DAY}`, PHONE);
    await button(panel(page, 'Pages'), LONG_PATH).click();
    await shows(() => rowsOf(panel(page, 'Pages')), [[LONG_PATH, '1', '30', '100%']]);
    expect(await overflowOf(page)).toBe(0);

    await button(page, 'Menu').click();
    await goTo(page, 'Errors');
    await page.getByRole('link', { name: 'xxxx' }).click();
    await page.locator('pre').waitFor();
    expect(await overflowOf(page)).toBe(0);
  });
});
