import { describeInBrowser } from '@tidemark/testing';
import { tag, useVisit } from './visit';

describeInBrowser('pageviews', () => {
  const visit = useVisit();
  const CHANGES = `history.pushState(null, '', '?q=1'); history.replaceState(null, '', '?q=1#top');`;

  it('counts the load with its referrer, and stores nothing in the browser', async () => {
    const { page, site } = visit;
    site.page('/pricing', tag());
    await page.goto(`${site.origin}/pricing?utm_source=x`, { referer: `${site.otherOrigin}/` });
    await visit.run(`history.pushState(null, '', '/next')`);
    await visit.settle();

    const [load, next] = site.events('pageview');
    expect(load).toEqual({
      type: 'pageview',
      id: expect.stringMatching(/^.{16,64}$/),
      url: `${site.origin}/pricing?utm_source=x`,
      referrer: `${site.otherOrigin}/`,
      age: expect.any(Number),
    });
    expect(next.referrer).toBeUndefined();
    expect(next.id).not.toBe(load.id);
    expect(site.posts[0]).toMatchObject({ path: '/collect', site: 'shop.example' });
    expect(await page.context().storageState({ indexedDB: true })).toEqual({ cookies: [], origins: [] });
    expect(await page.evaluate('sessionStorage.length')).toBe(0);
  });

  it('counts each change of path, and passes the state on', async () => {
    await visit.open(tag());
    await visit.run(
      `history.pushState(1, '', '/a'); history.replaceState(2, '', '/b'); history.replaceState(3, '', '/b')`,
    );
    await visit.page.goBack();
    await visit.page.goForward();
    await visit.settle();
    expect(visit.site.views()).toEqual(['/', '/a', '/b', '/', '/b']);
    expect(await visit.page.evaluate('history.state')).toBe(3);
  });

  it.each([
    ['', ['/']],
    ['data-query="false" data-hash="false"', ['/']],
    ['data-query', ['/', '/?q=1']],
    ['data-hash', ['/', '/?q=1#top', '/?q=1#/cart']],
  ])('counts changes of query and fragment as [%s] says', async (attributes, views) => {
    await visit.open(`${tag(attributes)}<a href="#/cart">Cart</a>`);
    await visit.run(CHANGES);
    await visit.page.click('a');
    await visit.settle();
    expect(visit.site.views()).toEqual(views);
  });

  it('counts a restore from the back/forward cache once', async () => {
    const { site } = visit;
    site.page('/elsewhere', `<script>onload = () => setTimeout(() => history.back())</script>`);
    site.page(
      '/',
      `${tag()}<p>Shop</p><script>
        addEventListener('pageshow', ({ persisted }) => setTimeout(() => {
          if (persisted) return tidemark.track('restored');
          history.pushState(null, '', '/a');
          location.href = '/elsewhere';
        }));
      </script>`,
    );
    const tab = await visit.openFreeTab('/');
    await site.first('custom');
    await tab.close();
    await site.until(() => site.events('leave').length === 2);
    expect(site.views()).toEqual(['/', '/a', '/a']);
    expect(site.fetched.filter((path) => path === '/tracker.js')).toHaveLength(1);
  });

  describe('a prerendered page', () => {
    async function prerender(then: string) {
      const { site } = visit;
      site.page(
        '/',
        `<script type="speculationrules">{"prerender": [{"urls": ["/next"]}]}</script>
        <script type="module">
          while (await (await fetch('/ready')).text() !== 'yes');
          location.href = '${then}';
        </script>`,
      );
      site.page(
        '/next',
        `${tag()}<script>onload = () => {
          tidemark.track('early', { prerendering: document.prerendering });
          fetch(document.prerendering ? '/prerendered' : '/loaded');
        }</script>`,
      );
      const tab = await visit.openFreeTab('/');
      await site.until(() => site.fetched.includes('/prerendered'));
      expect(site.posts).toEqual([]);
      site.files.set('/ready', { body: 'yes' });
      return tab;
    }

    it('counts when it is shown', async () => {
      const tab = await prerender('/next');
      await visit.site.first('custom');
      expect(visit.site.events()).toMatchObject([
        { type: 'pageview' },
        { name: 'early', props: { prerendering: true } },
      ]);
      await tab.close();
    });

    it('sends nothing if it is never shown', async () => {
      visit.site.page('/other', tag());
      const tab = await prerender('/other');
      await visit.site.first('pageview');
      await tab.close();
      await visit.site.first('leave');
      expect(new Set(visit.site.events().map(({ url }) => url))).toEqual(new Set([`${visit.site.origin}/other`]));
    });
  });

  it('sends a leave each time the tab is hidden, and one sample in all', async () => {
    const { site } = visit;
    site.page(
      '/',
      `${tag()}<p>Shop</p><script>document.onvisibilitychange = () => fetch('/' + document.visibilityState)</script>`,
    );
    const tab = await visit.openFreeTab('/');
    await site.until(() => site.views().length && site.fetched.includes('/tracker-vitals.js'));
    const cover = await visit.openFreeTab('/elsewhere');
    await site.first('leave');
    await tab.show();
    await site.until(() => site.fetched.includes('/visible'));
    await tab.close();
    await site.until(() => site.events('leave').length === 2);
    await cover.close();
    expect(site.views()).toEqual(['/']);
    expect(site.events('performance')).toHaveLength(1);
  });
});
