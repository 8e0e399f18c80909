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

  it('says why a change of the query does not count', async () => {
    await visit.open(tag('data-debug'));
    await Promise.all([visit.explanation('same page'), visit.run(CHANGES)]);
    await visit.settle();
    expect(visit.site.views()).toEqual(['/']);
  });
});
