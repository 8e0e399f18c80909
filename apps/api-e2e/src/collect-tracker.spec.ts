import { describeInBrowser, eventually } from '@tidemark/testing';
import { SITE, useCollector } from './collecting';
import { withSite } from './site-in-browser';

describe('the tracker on a real server', () => {
  const collector = useCollector({ flags: ['--host', 'localhost'] });

  it.each([
    ['tracker.js', 'gzip', 2000],
    ['tracker.js', 'br', 2000],
    ['tracker-vitals.js', 'gzip', 7000],
  ])('serves %s as %s, small and cacheable', async (name, encoding, budget) => {
    const url = `${collector.install.origin}/${name}?v=1`;
    const { headers } = await fetch(url, { headers: { 'accept-encoding': encoding } });
    expect(Object.fromEntries(headers)).toMatchObject({
      'content-encoding': encoding,
      'content-type': expect.stringContaining('javascript'),
      'cache-control': expect.stringContaining('max-age=3600'),
      'content-length': expect.stringMatching(/^\d+$/),
    });
    expect(Number(headers.get('content-length'))).toBeLessThanOrEqual(budget);
    const conditions = {
      'accept-encoding': encoding,
      'if-none-match': headers.get('etag')!,
      'cache-control': 'max-age=0',
    };
    expect((await fetch(url, { headers: conditions })).status).toBe(304);
  });

  describeInBrowser('from another origin', () => {
    it('gets a whole visit into the reports, with what to fix', async () => {
      const { sites } = await collector.ask('{ sites { snippet } }');
      await withSite(`<!doctype html>${sites[0].snippet}<h1 id="hero">Shop</h1>`, async (page, origin) => {
        await page.goto(`${origin}/landing?utm_source=Letter`);
        await page.waitForFunction('tidemark.measuring');
        // Observers are served in the order of their making, so the tracker's has had the paint too.
        await page.evaluate(
          `new Promise((seen) => new PerformanceObserver(() => setTimeout(seen)).observe({ type: 'largest-contentful-paint', buffered: true }))`,
        );
        await page.evaluate(
          `history.pushState(null, '', '/cart'); tidemark.track('Add'); tidemark.captureError(Error('Planned'))`,
        );
        await page.goto('about:blank');
        await eventually(async () => {
          const events = (await collector.stored()).map(({ type, url }) => `${type} ${new URL(url).pathname}`);
          const later = ['pageview', 'custom', 'error', 'leave'].map((type) => `${type} /cart`);
          expect(events.sort()).toEqual(['pageview /landing', 'performance /landing', ...later].sort());
        });
      });
      expect(await collector.pageviewsBy('SOURCE')).toEqual({ Letter: 2 });
      const { report } = await collector.ask(`{ report(site: "${SITE}") { performance {
        elements(measure: LCP, page: "/landing") { element } lcpPhases(page: "/landing") { samples }
      } } }`);
      expect(report.performance).toEqual({ elements: [{ element: '#hero' }], lcpPhases: { samples: 1 } });
    });
  });
});
