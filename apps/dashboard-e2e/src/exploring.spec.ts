import { describeInBrowser } from '@tidemark/testing';
import type { Page, Route } from 'playwright-core';
import {
  addShop,
  ADMIN,
  button,
  card,
  goTo,
  panel,
  paramsOf,
  PHONE,
  rowsOf,
  settled,
  SHOP,
  shows,
  signIn,
  textOf,
  useDashboard,
  violationsOf,
  WEEK,
} from './harness';

const pageviews = (page: Page) => () => textOf(card(page, 'Pageviews').locator('.figure'));
const days = (page: Page) => () => [paramsOf(page).from, paramsOf(page).to];
const openRanges = (page: Page) => page.locator('[popovertarget=ranges]').click();

/** Keeps the API's requests that hold a text waiting, until they are released. */
async function holdRequests(page: Page, text: string) {
  const held: Route[] = [];
  let isHolding = true;
  await page.route('**/graphql', (route) =>
    isHolding && route.request().postData()!.includes(text) ? held.push(route) : route.continue(),
  );
  const release = () => {
    isHolding = false;
    return Promise.all(held.map((route) => route.continue()));
  };
  return { held, release };
}

describeInBrowser('exploring', () => {
  const dashboard = useDashboard(addShop);

  it('takes presets, steps and typed days, and refuses a reversed pair without asking the server', async () => {
    const page = await dashboard.open(`/overview?${WEEK}`);
    await button(page, 'Earlier').click();
    await shows(pageviews(page), '2');
    expect(days(page)()).toEqual(['2024-02-26', '2024-03-03']);

    await openRanges(page);
    await page.getByLabel('To', { exact: true }).fill('2024-03-05');
    await shows(pageviews(page), '5');
    const asked: string[] = [];
    page.on('request', (request) => asked.push(request.postData() ?? ''));
    await page.getByLabel('From', { exact: true }).fill('2024-03-20');
    await page.getByText('From must not be after To.').waitFor();
    expect(await violationsOf(page)).toEqual([]);

    await button(page, 'All time').click();
    await shows(pageviews(page), '9');
    expect(paramsOf(page)).toEqual({ site: SHOP, range: 'all' });
    expect(asked.join()).not.toContain('2024-03-20');
  });

  it('keeps filters and the metric through negating, editing, back, reload and other pages', async () => {
    const page = await dashboard.open(`/overview?${WEEK}`);
    await button(panel(page, 'Countries'), 'Germany').click();
    await shows(pageviews(page), '5');
    await button(page.getByRole('group', { name: 'Country is Germany' }), 'is').click();
    await shows(pageviews(page), '2');
    await page.goBack();
    await shows(pageviews(page), '5');

    await button(page.getByRole('group', { name: 'Country is Germany' }), 'Germany').click();
    await page.getByRole('checkbox', { name: 'France' }).check();
    expect(await violationsOf(page)).toEqual([]);
    await button(page, 'Apply').click();
    await shows(pageviews(page), '6');

    await card(page, 'Errors').click();
    await page.getByLabel('Second metric').selectOption('visitors');
    await button(page, 'Bars').click();
    await shows(() => paramsOf(page).chart, 'bar');
    await page.reload();
    await shows(async () => (await rowsOf(panel(page, 'Errors')))[2]?.slice(1), ['2', '1', '1']);

    await goTo(page, 'Sessions');
    await shows(() => textOf(card(page, 'Pages per session').locator('.figure')), '2.00');
    await button(page, 'Remove this filter').click();
    await shows(() => textOf(card(page, 'Pages per session').locator('.figure')), '1.75');
  });

  it('drills into a chart by dragging, clicking and the keyboard, and explains a figure on focus', async () => {
    const page = await dashboard.open(`/overview?${WEEK}`);
    const plot = page.getByRole('slider', { name: 'Pageviews' });
    const { x, y, width } = (await plot.boundingBox())!;
    await page.mouse.move(x + width / 6, y + 50);
    await page.mouse.down();
    await page.mouse.move(x + width / 2, y + 50);
    await page.mouse.up();
    await shows(days(page), ['2024-03-05', '2024-03-07']);
    await shows(pageviews(page), '4');

    await plot.click();
    await shows(days(page), ['2024-03-06', '2024-03-06']);
    await shows(async () => (await rowsOf(panel(page, 'Pageviews')))[11]?.slice(0, 2), ['6 Mar, 11:00', '3']);

    await page.goBack();
    await shows(pageviews(page), '4');
    for (const key of ['Home', 'Shift+ArrowRight', 'Enter']) await plot.press(key);
    await shows(days(page), ['2024-03-05', '2024-03-06']);

    await card(page, 'Sessions').focus();
    await page.keyboard.press('Tab');
    await shows(() => textOf(page.getByRole('tooltip')), expect.stringContaining('exactly one pageview'));
    await page.keyboard.press('Enter');
    await panel(page, 'Bounce rate').waitFor();
  });

  it('gives a notice and the default for nonsense in the address', async () => {
    const page = await dashboard.open(`/overview?site=${SHOP}&from=2024-02-30&to=soon&filter=colour:is:red`);
    expect(await textOf(page.getByRole('alert'))).toMatch(/range in this link is not valid.*colour:is:red/);
    await shows(async () => (await rowsOf(panel(page, 'Pageviews'))).length, 30);
    await button(page, 'Dismiss').click();
    await shows(() => paramsOf(page), { site: SHOP });
  });

  it('announces a first load, and moves nothing when it ends', async () => {
    const page = await dashboard.newPage();
    const { held, release } = await holdRequests(page, 'report(');
    await page.goto(`/overview?${WEEK}`);
    await page.getByRole('status').getByText('Loading…').waitFor({ state: 'attached' });
    // Both requests are under way before either is answered.
    await shows(() => held.length >= 2, true);
    await page.evaluate(() => document.fonts.ready);
    const boxes = () =>
      page
        .locator('tm-panel, [tmFigureCard]')
        .evaluateAll((cards) => cards.map((card) => card.getBoundingClientRect().toJSON()));
    const before = await boxes();

    await release();
    await shows(pageviews(page), '7');
    await settled(page);
    expect(await boxes()).toEqual(before);
  });

  it('moves nothing on the screen of a phone that scrolled while it loaded', async () => {
    const page = await dashboard.newPage(PHONE);
    const { release } = await holdRequests(page, 'report(');
    await page.goto(`/overview?${WEEK}`);
    await panel(page, 'Sources').evaluate((sources) => sources.scrollIntoView());
    await page.evaluate(() => document.fonts.ready);
    // Measured from the top of the page, since not every browser makes up for what moves above the screen.
    const tops = () =>
      Promise.all(
        ['Pages', 'Sources', 'Devices'].map((name) =>
          panel(page, name).evaluate((card) => Math.round(card.getBoundingClientRect().top + scrollY)),
        ),
      );
    const browsersHeight = async () => (await panel(page, 'Browsers').boundingBox())!.height;
    const [before, reserved] = [await tops(), await browsersHeight()];

    await release();
    await shows(pageviews(page), '7');
    await settled(page);
    await shows(async () => (await browsersHeight()) < reserved, true);
    expect(await tops()).toEqual(before);
  });

  it('compares with a year earlier, and a range that includes today up to the same time', async () => {
    const page = await dashboard.open(`/overview?site=${SHOP}&from=2025-03-04&to=2025-03-06`);
    await page.getByLabel('Comparison').selectOption('year');
    await shows(() => textOf(card(page, 'Pageviews')), 'Pageviews 0 Worse: down 100%');
    expect((await rowsOf(panel(page, 'Pageviews'))).map(([, , earlier]) => earlier)).toEqual(['2', '1', '3']);

    // The period before this one ends on a day without visits, so the hour of the test changes no figure.
    const today = new Date().toLocaleDateString('sv', { timeZone: 'Europe/Berlin' });
    await page.goto(`/overview?site=${SHOP}&from=2024-03-08&to=${today}`);
    await shows(() => textOf(card(page, 'Pageviews')), 'Pageviews 1 Worse: down 88%');
    await card(page, 'Pageviews').hover();
    await shows(() => textOf(page.getByRole('tooltip')), expect.stringMatching(/up to the same time of day: 8$/));
  });

  it('filters by a goal that is chosen in the editor', async () => {
    const admin = await dashboard.install.signIn(ADMIN);
    await admin.data(`mutation { saveGoal(site: "${SHOP}", name: "Paid", step: { page: "/checkout" }) { id } }`);
    const page = await dashboard.open(`/overview?${WEEK}`);
    await button(page, 'Filter').click();
    await page.getByLabel('Dimension').selectOption('GOAL');
    await page.getByRole('checkbox', { name: 'Paid' }).check();
    await button(page, 'Apply').click();
    await shows(pageviews(page), '3');
    await button(page.getByRole('group', { name: 'Goal is Paid' }), 'is').click();
    await shows(pageviews(page), '4');
  });

  it('dims old figures while new ones load, ignores a late answer, and retries a failure in place', async () => {
    const page = await dashboard.open(`/overview?${WEEK}`);
    const { held, release } = await holdRequests(page, '"start":"2024-02-26"');
    await button(page, 'Earlier').click();
    await shows(
      () =>
        card(page, 'Pageviews')
          .locator('.body')
          .evaluate((body) => getComputedStyle(body).opacity),
      '0.5',
    );
    expect(await pageviews(page)()).toBe('7');
    await button(page, 'Earlier').click();
    await shows(pageviews(page), '0');
    expect(held).not.toEqual([]);
    await release();
    await page.evaluate(() => fetch('/healthz'));
    expect(await pageviews(page)()).toBe('0');

    dashboard.expectInConsole(/Failed to load resource/);
    await page.context().setOffline(true);
    await button(page, 'Later').click();
    await shows(() => textOf(panel(page, 'Pageviews').getByRole('alert')), 'The server cannot be reached. Try again');
    await page.context().setOffline(false);
    await button(panel(page, 'Pageviews'), 'Try again').click();
    await shows(pageviews(page), '2');
    // One retry fixes every panel that failed.
    await shows(() => rowsOf(panel(page, 'Pages')), [['/', '2', '2', '100%']]);
  });

  it('redraws a chart in place for a new theme and size, and remembers the theme', async () => {
    const page = await dashboard.open(`/overview?${WEEK}`, { reducedMotion: 'no-preference' });
    const canvas = (await panel(page, 'Pageviews').locator('canvas').elementHandle())!;
    const background = () => page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);
    const light = await background();
    await button(page, 'Dark theme').click();
    await button(page, 'Earlier').click();
    await shows(pageviews(page), '2');
    await page.setViewportSize({ width: 700, height: 900 });
    await shows(async () => (await canvas.boundingBox())!.width < 700, true);

    await page.reload();
    await button(page, 'Light theme').waitFor();
    expect(await background()).not.toBe(light);
  });

  it('draws a range of thousands of days with fewer points, and offers all of them as a table', async () => {
    const page = await dashboard.newPage();
    // Chart.js strokes each line as one Path2D.
    await page.addInitScript(`window.maxPoints = 0;
      const { lineTo } = Path2D.prototype;
      Path2D.prototype.lineTo = function (x, y) {
        this.points = (this.points ?? 1) + 1;
        maxPoints = Math.max(maxPoints, this.points);
        lineTo.call(this, x, y);
      }`);
    await page.goto(`/sessions?site=${SHOP}&from=2020-01-01&to=2024-12-31&interval=day`);
    await page.getByRole('img', { name: /Sessions: highest 1 \(Tue,? 27 Feb 2024\)/ }).waitFor();
    await shows(() => page.evaluate('maxPoints'), 500);
    await button(panel(page, 'Sessions'), 'Open as a table').click();
    await page.getByText('1–15 of 1,827').waitFor();
  });

  it('sends at most 300 kB of JavaScript for signing in and the Overview, compressed and immutable', async () => {
    const page = await dashboard.newPage({ as: null });
    const scripts = new Map<string, Record<string, string>>();
    page.on(
      'response',
      (response) => response.url().endsWith('.js') && scripts.set(response.url(), response.headers()),
    );
    await page.setExtraHTTPHeaders({ 'accept-encoding': 'gzip' });
    await page.goto(`/overview?${WEEK}`);
    await signIn(page);
    await shows(pageviews(page), '7');

    const headers = [...scripts.values()];
    expect(
      headers.filter((header) => !header['content-encoding'] || !header['cache-control'].includes('immutable')),
    ).toEqual([]);
    const bytes = headers.reduce((sum, header) => sum + Number(header['content-length']), 0);
    expect(bytes).toBeGreaterThan(100_000);
    expect(bytes).toBeLessThanOrEqual(300_000);
  });
});
