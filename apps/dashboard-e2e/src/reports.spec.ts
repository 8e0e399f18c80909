import { describeInBrowser } from '@tidemark/testing';
import {
  addShop,
  button,
  card,
  cardsOf,
  CART_ERROR,
  CART_STACK,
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
  useDashboard,
  violationsOf,
  WEEK,
} from './harness';

describeInBrowser('the reports', () => {
  const dashboard = useDashboard(addShop);

  it("gives the Overview's figures, their changes and their parts, in the site's days", async () => {
    const page = await dashboard.open(`/overview?${WEEK}`);
    await shows(
      () => cardsOf(page),
      [
        'Visitors 4 Better: up 100%',
        'Pageviews 7 Better: up 250%',
        'Sessions 4 Better: up 100%',
        'Bounce rate 50.0% Better: down 50%',
        'Duration 45s Better: up from 0',
        'Avg. load time 4.00 s Worse: up 100%',
        'Errors 4 Worse: up 300%',
      ],
    );
    const days = await rowsOf(panel(page, 'Pageviews'));
    expect(days[0][0]).toMatch(/^Mon,? 4 Mar 2024$/);
    expect(days.map(([, now, before]) => `${now}/${before}`)).toEqual([
      '2/0',
      '1/1',
      '3/1',
      '0/0',
      '0/0',
      '1/0',
      '0/0',
    ]);
    await shows(
      () => rowsOf(panel(page, 'Pages')),
      [
        ['/', '3', '3', '43%'],
        ['/pricing', '2', '2', '29%'],
        ['/blog', '1', '1', '14%'],
        ['/checkout', '1', '1', '14%'],
      ],
    );
    expect((await rowsOf(panel(page, 'Countries')))[0]).toEqual(['Germany', '2', '50%']);
    expect((await rowsOf(panel(page, 'Devices')))[0]).toEqual(['Desktop', '2', '50%']);
    expect((await rowsOf(panel(page, 'Browsers')))[0]).toEqual(['Chrome', '2', '2', '50%']);

    await button(panel(page, 'Pages'), 'Entry').click();
    await shows(
      () => rowsOf(panel(page, 'Pages')),
      [
        ['/', '3', '3', '75%'],
        ['/blog', '1', '1', '25%'],
      ],
    );
    await button(panel(page, 'Sources'), 'UTM').click();
    await shows(
      () => rowsOf(panel(page, 'Sources')),
      [
        ['(none)', '3', '3', '75%'],
        ['spring', '1', '1', '25%'],
      ],
    );
    await panel(page, 'Countries').scrollIntoViewIfNeeded();
    await page.getByRole('img', { name: /^Map of sessions by country. Germany: 2 sessions, 50% of total/ }).waitFor();
    expect(await violationsOf(page)).toEqual([]);
  });

  it('gives sessions by entry page, with charts that share the hover', async () => {
    const page = await dashboard.open(`/sessions?${WEEK}&compare=off`);
    await shows(() => cardsOf(page), ['Sessions 4', 'Duration 45s', 'Pages per session 1.75', 'Bounce rate 50.0%']);
    await shows(
      () => rowsOf(panel(page, 'By entry page')),
      [
        ['/', '3', '33.3%', '1m 0s', '2.00', '75%'],
        ['/blog', '1', '100.0%', '0s', '1.00', '25%'],
      ],
    );
    expect(await violationsOf(page)).toEqual([]);

    await page.getByRole('slider', { name: 'Sessions', exact: true }).hover({ position: { x: 2, y: 50 } });
    await shows(
      () => textOf(panel(page, 'Sessions').locator('.reading')),
      expect.stringMatching(/4 Mar 2024 Sessions 1 25% of total$/),
    );
    expect(await textOf(panel(page, 'Duration').locator('.reading'))).toMatch(/4 Mar 2024 Duration 1m 0s$/);
  });

  it('rates each measure, ranks the slowest pages and names what to blame', async () => {
    const page = await dashboard.open(`/performance?${WEEK}&compare=off&statistic=mean`);
    await shows(
      () => textOf(card(page, 'Load time, mean')),
      'Load time, mean 4.00 s Poor 33% Good, 33% Fair, 33% Poor,',
    );
    expect(await textOf(card(page, 'INP, mean'))).toBe('INP, mean 40 ms Good 100% Good, 0% Fair, 0% Poor,');
    await shows(
      () => rowsOf(panel(page, 'Slowest pages')),
      [
        ['/blog', '7.00 s', '2.00 s', '–', '5.00 s', '–', '0.300', '1'],
        ['/pricing', '4.00 s', '–', '–', '–', '–', '–', '1'],
        ['/', '1.00 s', '200 ms', '–', '900 ms', '40 ms', '0.000', '1'],
      ],
    );
    expect(await textOf(panel(page, 'Slowest pages').locator('thead'))).toContain('Load time, mean');
    expect((await rowsOf(panel(page, 'By country')))[0]).toEqual(['Germany', '2.50 s', '2', '67%']);
    expect((await rowsOf(panel(page, 'Load time histogram'))).filter(([, count]) => count === '1')).toHaveLength(3);
    expect(await violationsOf(page)).toEqual([]);

    await card(page, 'CLS, mean').click();
    await button(page, 'Base 2').click();
    await shows(
      async () => (await rowsOf(panel(page, 'CLS, mean'))).slice(0, 3).map(([, cls]) => cls),
      ['0.000', '0.300', '–'],
    );
    // Zero has no logarithm, and must lie on the floor of the axis.
    const plot = page.getByRole('slider', { name: 'CLS, mean' });
    await plot.press('Home');
    const [area, dot] = [(await plot.boundingBox())!, (await plot.locator('.dot').boundingBox())!];
    expect(dot.y + dot.height / 2).toBeCloseTo(area.y + area.height, 0);

    await button(panel(page, 'Slowest pages'), '/blog').click();
    await shows(() => rowsOf(panel(page, 'Elements to blame')), [['img.hero', '5.00 s', '1', '1']]);
    await shows(
      async () => (await rowsOf(panel(page, 'Where the LCP goes'))).map(([, , share]) => share),
      ['40%', '10%', '30%', '20%'],
    );
  });

  it("groups errors, and gives a group's stack, pages, browsers and releases", async () => {
    const page = await dashboard.open(`/errors?${WEEK}&compare=off`);
    await shows(() => cardsOf(page), ['Occurrences 4', 'Affected sessions 3', 'Error rate 75.0%']);
    await shows(
      async () => (await rowsOf(panel(page, 'Error groups')))[0],
      [CART_ERROR, '', '3', '2', expect.stringMatching(/^5 Mar/), expect.stringMatching(/^6 Mar/), '75%'],
    );
    expect(await violationsOf(page)).toEqual([]);

    await page.getByRole('link', { name: CART_ERROR }).click();
    await shows(
      () => rowsOf(panel(page, 'Releases')),
      [
        ['1.1', '2', '1', '67%'],
        ['1.0', '1', '1', '33%'],
      ],
    );
    await settled(page);
    expect(await cardsOf(page)).toEqual(['Occurrences 3', 'Affected sessions 2', 'Error rate 50.0%']);
    expect(await page.locator('pre').textContent()).toBe(CART_STACK);
    expect((await rowsOf(panel(page, 'Pages'))).map(([path]) => path)).toEqual(['/checkout', '/blog']);
    expect((await rowsOf(panel(page, 'Browsers'))).map(([name]) => name)).toEqual(['Firefox', 'Safari']);
    expect(await violationsOf(page)).toEqual([]);

    await button(page, 'Earlier').click();
    await page.getByText('This error did not occur in this range').waitFor();
  });

  it('says how many groups the open ones leave out', async () => {
    const page = await dashboard.open(`/errors?${WEEK}`);
    await page.getByRole('link', { name: 'Error: the network is down' }).click();
    await button(page, 'Ignore').click();
    await button(page, 'Reopen').waitFor();
    await page.goBack();
    await page.getByText('1 more is resolved or ignored.').waitFor();
    await shows(async () => (await rowsOf(panel(page, 'Error groups'))).length, 1);
    await button(page, 'Show all').click();
    await shows(async () => (await rowsOf(panel(page, 'Error groups'))).length, 2);
  });

  it('says where speed comes from when visits have none', async () => {
    const page = await dashboard.open(`/performance?site=${SHOP}&from=2024-03-09&to=2024-03-09`);
    expect(await textOf(panel(page, 'Load time, p75'))).toContain('The tracker measures speed');
    expect(await textOf(panel(page, 'Load time histogram'))).toBe('Load time histogram No samples in this range');
  });

  it('leads from all sites to an empty range, which offers the days with data', async () => {
    const page = await dashboard.open('/sites');
    await page.getByText('Last event on 9 Mar 2024').waitFor();
    await page.getByRole('link', { name: 'Add a site' }).waitFor();
    expect(await violationsOf(page)).toEqual([]);
    await page.getByRole('link', { name: SHOP }).click();
    await page.getByRole('button', { name: /^Show 27 Feb.*9 Mar 2024$/ }).click();
    await shows(() => textOf(card(page, 'Pageviews')), 'Pageviews 9 No earlier data');
    expect(paramsOf(page)).toEqual({ site: SHOP, from: '2024-02-27', to: '2024-03-09' });
  });

  it("writes numbers and dates in the browser's locale", async () => {
    const page = await dashboard.open(`/sessions?${WEEK}&compare=off`, { locale: 'de-DE' });
    await shows(() => cardsOf(page), ['Sessions 4', 'Duration 45s', 'Pages per session 1,75', 'Bounce rate 50,0 %']);
    expect((await rowsOf(panel(page, 'Sessions')))[0][0]).toBe('Mo., 4. März 2024');
  });

  it('fits every report into a phone', async () => {
    const page = await dashboard.open(`/overview?${WEEK}`, PHONE);
    for (const title of ['Sessions', 'Performance', 'Errors', 'Realtime', 'All sites', 'Overview']) {
      await button(page, 'Menu').click();
      await goTo(page, title);
      await shows(() => textOf(page.locator('h1')), title);
      await settled(page);
      expect([title, await overflowOf(page)]).toEqual([title, 0]);
    }
    expect(await violationsOf(page)).toEqual([]);
  });

  it('leaves no chart behind after 50 switches of page', async () => {
    const page = await dashboard.open(`/errors?${WEEK}`);
    const tools = await page.context().newCDPSession(page);
    // Counts the canvases that survive a garbage collection. Chart.js holds that of each chart until it is destroyed.
    const liveCanvases = async () => {
      const { result } = await tools.send('Runtime.evaluate', { expression: 'HTMLCanvasElement.prototype' });
      const { objects } = await tools.send('Runtime.queryObjects', { prototypeObjectId: result.objectId! });
      const count = await tools.send('Runtime.callFunctionOn', {
        objectId: objects.objectId,
        functionDeclaration: 'function () { return this.length; }',
      });
      await tools.send('Runtime.releaseObject', { objectId: objects.objectId! });
      return count.result.value;
    };
    await shows(liveCanvases, 1);

    // In the page, since Playwright's handles would keep elements alive.
    await page.evaluate(async () => {
      const paths = ['overview', 'sessions', 'performance', 'realtime', 'errors'];
      for (let turn = 0; turn < 50; turn++) {
        const path = paths[turn % paths.length];
        document.querySelector<HTMLElement>(`nav a[href^="/${path}"]`)!.click();
        while (!document.querySelector(`tm-${path}-page tm-plot-cursor`)) await new Promise(requestAnimationFrame);
      }
    });
    await shows(liveCanvases, 1);
  }, 180_000);
});
