import { describeInBrowser, eventually, type Install } from '@tidemark/testing';
import type { Page } from 'playwright-core';
import {
  ADMIN,
  button,
  cardsOf,
  goTo,
  overflowOf,
  panel,
  paramsOf,
  PHONE,
  rowsOf,
  settled,
  SHOP,
  shows,
  textOf,
  textsOf,
  useDashboard,
  violationsOf,
  visit,
  WEEK,
} from './harness';

const VIEWER = 'viewer@shop.example';
const HOSTILE = '<img src=x onerror=alert(1)>';

const lcp = (lcp: number) => ({ type: 'performance', lcp });
const buy = (plan: string, amount: number) => ({ type: 'custom', name: 'Buy', props: { plan, amount } });
const times = (count: number, ...steps: (string | object)[]) =>
  Array.from({ length: count }, () => visit(SHOP, '2024-03-05T10:00Z', { device: 'desktop' }, ...steps)).flat();

/** Of 100 fast landings 80 go on and 40 buy. Of 100 slow ones 20 go on and 10 buy. */
async function addShop(install: Install) {
  await install.run(['site', 'add', SHOP]);
  await install.addUser(VIEWER, 'viewer', '--site', SHOP);
  await install.importEvents(SHOP, [
    ...times(20, '/', lcp(1000)),
    ...times(40, '/', lcp(1000), '/pricing'),
    ...times(40, '/', lcp(1000), '/pricing', buy('Team', 30), '/thanks'),
    ...times(80, '/', lcp(5000)),
    ...times(10, '/', lcp(5000), '/pricing'),
    ...times(10, '/', lcp(5000), '/pricing', buy(HOSTILE, 5), '/thanks'),
    ...times(2, '/blog', { type: 'error', message: HOSTILE }),
  ]);
}

const items = (page: Page, name: string) => () => textsOf(panel(page, name).getByRole('listitem'));

describeInBrowser('insights', () => {
  const dashboard = useDashboard(addShop);

  afterEach(async () => {
    const admin = await dashboard.install.signIn(ADMIN);
    const { goals } = await admin.data(`{ goals(site: "${SHOP}") { id } }`);
    for (const { id } of goals) await admin.data(`mutation { deleteGoal(site: "${SHOP}", id: ${id}) }`);
  });

  it('offers an interval and a comparison only where they change something', async () => {
    const page = await dashboard.open(`/goals?${WEEK}`);
    const offered = () => Promise.all(['Interval', 'Comparison'].map((label) => page.getByLabel(label).count()));
    await shows(offered, [1, 1]);
    await goTo(page, 'Funnels');
    await shows(offered, [0, 1]);
    await goTo(page, 'Paths');
    await shows(offered, [0, 0]);
  });

  it("hands each page's subject to the API explorer", async () => {
    const admin = await dashboard.install.signIn(ADMIN);
    await admin.data(`mutation { saveGoal(site: "${SHOP}", name: "Paid", step: { page: "/thanks" }) { id } }`);
    const page = await dashboard.newPage();
    const explored = async () => {
      await settled(page);
      const href = await page.getByRole('link', { name: 'Open in the API explorer' }).getAttribute('href');
      const link = new URLSearchParams(href!.split('#')[1]);
      return (await admin.data(link.get('query')!, JSON.parse(link.get('variables')!))).report;
    };
    const explore = (path: string) => page.goto(`${path}&${WEEK}`).then(explored);

    expect((await explore('/funnels?step=page:/pricing&step=event:Buy')).funnel).toMatchObject([
      { sessions: 100 },
      { sessions: 50 },
    ]);
    expect((await explore('/paths?page=/pricing')).paths.views).toBe(100);
    expect((await explore('/goals?goal=Paid')).conversions.totals.conversions).toBe(50);
    expect((await explore('/impact?goal=Paid')).impact.speed.good.conversionRate).toBe(40);
    expect((await explore('/events?event=Buy')).events.named.totals.occurrences).toBe(50);
    await goTo(page, 'Errors');
    const [{ id }] = (await explored()).errors.groups;
    expect((await explore(`/errors/${id}?`)).errors.group.totals.occurrences).toBe(2);
  });

  it('breaks an event down by property, and makes a goal of it', async () => {
    const page = await dashboard.open(`/events?${WEEK}`);
    await button(panel(page, 'Names'), 'Buy').click();
    await panel(page, 'Properties').getByText('add up to 1,250').waitFor();
    await page.getByLabel('Property', { exact: true }).selectOption('plan');
    await shows(
      () => rowsOf(panel(page, 'Properties')),
      [
        ['Team', '40', '40', '40', '80%'],
        [HOSTILE, '10', '10', '10', '20%'],
      ],
    );
    expect(await violationsOf(page)).toEqual([]);

    await button(page, 'Make it a goal').click();
    await button(page, 'Save goal').click();
    await shows(() => textOf(page.getByRole('group', { name: 'Goals' })), 'Buy 50 No earlier data 24.8% of sessions');
  });

  it('adds a goal, filters by it, and carries the filter through renaming and deleting', async () => {
    const page = await dashboard.open(`/goals?${WEEK}`);
    await button(page, 'Add a goal').click();
    await page.getByLabel('Name').fill('Pricing');
    await page.getByLabel('Reached by', { exact: true }).fill('pricing');
    await page.keyboard.press('Enter');
    await page.getByRole('alert').getByText('No page can match "pricing"').waitFor();
    await page.getByLabel('Reached by', { exact: true }).fill('/pri*');
    await page.keyboard.press('Enter');
    await shows(
      () => rowsOf(panel(page, 'And by entry page')),
      [
        ['/', '100', '200', '50.0%', '100%'],
        ['/blog', '0', '2', '0.0%', '0%'],
      ],
    );
    expect(await violationsOf(page)).toEqual([]);

    await button(page, 'Use as filter').click();
    await page.getByRole('group', { name: 'Goal is Pricing' }).waitFor();
    await goTo(page, 'Overview');
    await shows(
      async () => (await cardsOf(page)).find((text) => text.startsWith('Sessions')),
      'Sessions 100 No earlier data',
    );

    await goTo(page, 'Goals');
    await button(page, 'Edit').click();
    await page.getByLabel('Name').fill('Prices');
    await page.keyboard.press('Enter');
    await page.getByRole('group', { name: 'Goal is Prices' }).waitFor();
    await page.getByRole('group', { name: 'Goals' }).getByText('Prices').waitFor();
    await button(page, 'Edit').click();
    await button(page, 'Delete').click();
    await button(page, 'Yes, delete this goal').click();
    await page.getByText('What should a visit lead to?').waitFor();
    expect(paramsOf(page).filter).toBeUndefined();
  });

  it('lets a viewer build a funnel that lives in the address, and an admin save it', async () => {
    const page = await dashboard.open(`/funnels?${WEEK}`, { as: VIEWER });
    await button(page, 'Build a funnel').click();
    await page.getByLabel('Step 1', { exact: true }).fill('/');
    await page.getByLabel('Step 2: page or event').selectOption('event');
    await page.getByLabel('Step 2', { exact: true }).fill('Buy');
    await button(page, 'Add a step').click();
    await page.getByLabel('Step 3', { exact: true }).fill(`https://${SHOP}/pricing?utm_source=mail#plans `);
    await button(page, 'Move step 3 up').click();
    expect([await violationsOf(page), await button(page, 'Save funnel').count()]).toEqual([[], 0]);
    await button(page, 'Show funnel').click();
    const steps = [
      '1 Viewed / 200 sessions, 100.0%',
      '50.0% went on, after 1m 0s · 100 dropped Steepest drop 2 Viewed /pricing 100 sessions, 50.0%',
      '50.0% went on, after 0s · 50 dropped Steepest drop 3 Sent the event Buy 50 sessions, 25.0%',
    ];
    await shows(items(page, 'Unsaved funnel'), steps);
    expect(await violationsOf(page)).toEqual([]);

    const admin = await dashboard.open(page.url());
    await button(admin, 'Edit').click();
    await admin.getByLabel('Name').fill('Checkout');
    await button(admin, 'Save funnel').click();
    await shows(items(admin, 'Checkout'), steps);
    expect(paramsOf(admin).step).toBeUndefined();
  });

  it('walks along paths', async () => {
    const page = await dashboard.open(`/paths?${WEEK}`);
    await shows(items(page, 'Before and after'), [
      'Entered the site here 200 100%',
      'Left the site 100 50%',
      '/pricing 100 50%',
    ]);
    await button(panel(page, 'Sources'), 'Open as a table').click();
    await shows(() => rowsOf(page.getByRole('dialog')), await rowsOf(panel(page, 'Sources')));
    expect((await rowsOf(page.getByRole('dialog')))[0]).toContain('200');
    await page.keyboard.press('Escape');
    await button(page, '/pricing').click();
    await shows(items(page, 'Before and after'), ['/ 100 100%', 'Left the site 50 50%', '/thanks 50 50%']);
    expect([paramsOf(page).page, await violationsOf(page)]).toEqual(['/pricing', []]);
    await page.getByLabel('Page', { exact: true }).fill(`https://${SHOP}/th%61nks`);
    await page.keyboard.press('Enter');
    await shows(items(page, 'Before and after'), ['/pricing 50 100%', 'Left the site 50 100%']);
  });

  it('puts a finding in plain words, on the Overview and beside its evidence', async () => {
    const admin = await dashboard.install.signIn(ADMIN);
    await admin.data(`mutation { saveGoal(site: "${SHOP}", name: "Buy", step: { event: "Buy" }) { id } }`);
    const page = await dashboard.open(`/overview?${WEEK}`);
    await shows(items(page, 'What slow pages and errors cost'), [
      'Slow landings on the home page go with about 30 fewer “Buy” conversions 10.0% of 100 sessions with LCP ' +
        'over 2.50 s converted, against 40.0% without. 95% interval: 18 to 42 fewer.',
    ]);

    await page.getByRole('link', { name: 'See impact' }).click();
    await shows(
      async () => (await rowsOf(panel(page, 'By speed')))[2]?.slice(1),
      ['80.0% 71.1% to 86.7%', '10.0% 5.5% to 17.4%'],
    );
    await button(panel(page, 'By speed'), 'Open as a table').click();
    await shows(
      async () => (await rowsOf(page.getByRole('dialog')))[2],
      ['Poor', '100', '80.0%', '71.1%', '86.7%', '10.0%', '5.5%', '17.4%'],
    );
    await page.keyboard.press('Escape');
    await page.getByLabel('What counts as success').selectOption({ label: 'Engaged sessions' });
    await shows(
      () => rowsOf(panel(page, 'Landing pages to speed up')),
      [['/', 'LCP', '100', '20.0%', '80.0%', '60', '46 to 74', 'Clear']],
    );
    expect(await rowsOf(panel(page, 'Errors to fix'))).toEqual([
      [HOSTILE, '2', '–', '–', '–', '–', 'Too few sessions'],
    ]);
    expect(await textOf(page.getByRole('main'))).toContain('These are associations');
    expect(await violationsOf(page)).toEqual([]);
  });

  it('leaves out what would need the days that retention has closed', async () => {
    const { install } = dashboard;
    const day = (back: number) => new Date(Date.now() - back * 86_400_000).toISOString().slice(0, 10);
    await install.run(['site', 'add', 'kept.example']);
    await install.importEvents(
      'kept.example',
      [2, 12]
        .flatMap((back) => visit('kept.example', `${day(back)}T10:00Z`, {}, '/'))
        .flatMap((event: any) => [event, { ...event, id: `${event.id}s`, type: 'performance', lcp: 1200 }]),
    );
    await install.run(['site', 'edit', 'kept.example', '--retention', '9']);
    const admin = await install.signIn(ADMIN);
    await eventually(
      async () => expect((await admin.data('{ sites { closedBefore } }')).sites[0].closedBefore).not.toBeNull(),
      45_000,
    );

    const page = await dashboard.open(`/funnels?site=kept.example&from=${day(7)}&to=${day(1)}&step=page:/`);
    await shows(items(page, 'Unsaved funnel'), ['1 Viewed / 1 sessions, 100.0%']);
    await page.goto('/overview?site=kept.example');
    await page.getByText('Findings need sessions, which are kept from').waitFor();

    // The range is open, and the one before it is not.
    await page.goto(`/overview?site=kept.example&from=${day(7)}&to=${day(1)}&filter=hostname:is:kept.example`);
    await shows(() => cardsOf(page), expect.arrayContaining([expect.stringMatching(/^Pageviews 1\b/)]));
    await button(panel(page, 'Pages'), 'Host').click();
    await panel(page, 'Pages').getByText('kept.example').waitFor();
    await page.goto('/performance?site=kept.example');
    await shows(() => cardsOf(page), expect.arrayContaining([expect.stringMatching(/^LCP.* 1\.2/)]));
  }, 120_000);

  it('fits a phone', async () => {
    const admin = await dashboard.install.signIn(ADMIN);
    await admin.data(
      `mutation { saveGoal(site: "${SHOP}", name: "${'Long'.repeat(25)}", step: { event: "Buy" }) { id } }`,
    );
    const page = await dashboard.newPage(PHONE);
    const long = `step=page:/${'long'.repeat(50)}&step=event:Buy`;
    for (const path of [
      `impact?goal=${'Long'.repeat(25)}`,
      'goals?',
      'events?event=Buy',
      `funnels?${long}`,
      'paths?',
    ]) {
      await page.goto(`/${path}&${WEEK}`);
      await settled(page);
      expect([path, await overflowOf(page)]).toEqual([path, 0]);
    }
  });
});
