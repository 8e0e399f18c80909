import { describeInBrowser } from '@tidemark/testing';
import { SLOW_PAGE, useSlowPage } from './slow-page';
import { tag, useVisit } from './visit';

describeInBrowser('performance', () => {
  const visit = useVisit();
  const sum = (phases: Record<string, number>) => Object.values(phases).reduce((a, b) => a + b);

  it('sends the six measures and their causes with the leave, credited to the page that loaded', async () => {
    const { page, site } = visit;
    await visit.open(tag() + SLOW_PAGE, '/landing');
    await useSlowPage(page);
    await visit.run(`history.pushState(null, '', '/later')`);
    const browsers: any = await page.evaluate(`({
      navigation: performance.getEntriesByType('navigation')[0].toJSON(),
      fcp: performance.getEntriesByName('first-contentful-paint')[0].startTime,
    })`);
    await visit.leave();

    const [sample, leave] = site.posts.find(({ events }) => events.at(-1).type === 'leave')!.events.slice(-2);
    expect(leave.url).toBe(`${site.origin}/later`);
    expect(sample).toMatchObject({
      type: 'performance',
      url: `${site.origin}/landing`,
      loadTime: Math.round(browsers.navigation.loadEventStart),
      ttfb: Math.round(browsers.navigation.responseStart),
      fcp: Math.round(browsers.fcp),
      attribution: { lcpElement: '#hero', inpElement: '#slow', clsElement: '#content' },
    });
    expect(sample.lcp).toBeGreaterThanOrEqual(sample.fcp);
    expect(sum(sample.attribution.lcpPhases)).toBe(sample.lcp);
    expect(sample.inp).toBeGreaterThanOrEqual(112);
    expect(sample.cls).toBeGreaterThan(0.05);
  });

  it('splits an image’s LCP into its phases, and leaves INP out when nobody interacts', async () => {
    const { page, site } = visit;
    await visit.open(SLOW_PAGE);
    site.files.set('/photo.png', { body: await page.screenshot() });
    await visit.open(`${tag()}<img id="photo" src="/photo.png" width="600">`);
    await page.waitForFunction('tidemark.measuring');
    await page.evaluate(`new Promise((resolve) =>
      new PerformanceObserver(resolve).observe({ type: 'largest-contentful-paint', buffered: true })).then(() => 0)`);
    await visit.leave();

    const { lcp, inp, cls, attribution } = await site.first('performance');
    expect([inp, cls, attribution.lcpElement]).toEqual([undefined, 0, '#photo']);
    expect(attribution.lcpPhases.loadDelay).toBeGreaterThan(0);
    expect(sum(attribution.lcpPhases)).toBe(lcp);
  });
});
