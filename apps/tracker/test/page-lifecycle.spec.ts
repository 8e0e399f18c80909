import { describeInBrowser } from '@tidemark/testing';
import { launchFreeBrowser } from './free-browser';
import { Recorder } from './recorder';
import { tag } from './visit';

describeInBrowser('the life cycle of a page', () => {
  let browser: Awaited<ReturnType<typeof launchFreeBrowser>>;
  let site: Recorder;
  const openTab = (path: string) => browser.openTab(site.origin + path);

  beforeAll(async () => {
    browser = await launchFreeBrowser();
  });
  afterAll(() => browser.close());
  beforeEach(async () => {
    site = await new Recorder().start();
  });
  afterEach(() => site.stop());

  it('counts a restore from the back/forward cache once', async () => {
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
    const tab = await openTab('/');
    await site.first('custom');
    await tab.close();
    await site.until(() => site.events('leave').length === 2);
    expect(site.views()).toEqual(['/', '/a', '/a']);
    expect(site.fetched.filter((path) => path === '/tracker.js')).toHaveLength(1);
  });

  describe('a prerendered page', () => {
    async function prerender(then: string) {
      site.page(
        '/',
        `<script type="speculationrules">{"prerender": [{"urls": ["/next"]}]}</script>
        <script type="module">
          await fetch('/ready');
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
      const moveOn = site.hold('/ready');
      const tab = await openTab('/');
      await site.until(() => site.fetched.includes('/prerendered'));
      expect(site.posts).toEqual([]);
      moveOn();
      return tab;
    }

    it('counts when it is shown', async () => {
      const tab = await prerender('/next');
      await site.first('custom');
      expect(site.events()).toMatchObject([{ type: 'pageview' }, { name: 'early', props: { prerendering: true } }]);
      await tab.close();
    });

    it('sends nothing if it is never shown', async () => {
      site.page('/other', tag());
      const tab = await prerender('/other');
      await site.first('pageview');
      await tab.close();
      await site.first('leave');
      expect(new Set(site.events().map(({ url }) => url))).toEqual(new Set([`${site.origin}/other`]));
    });
  });

  it('sends a leave each time the tab is hidden, and one sample in all', async () => {
    site.page(
      '/',
      `${tag()}<p>Shop</p><script>document.onvisibilitychange = () => fetch('/' + document.visibilityState)</script>`,
    );
    const tab = await openTab('/');
    await site.until(() => site.views().length && site.fetched.includes('/tracker-vitals.js'));
    const cover = await openTab('/elsewhere');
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
