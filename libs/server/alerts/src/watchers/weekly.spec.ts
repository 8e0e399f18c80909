import { describeOnEachDatabase } from '@tidemark/testing';
import { useWatchedSites } from '../../test/watched-site';

describeOnEachDatabase('the weekly summary', (newDatabase) => {
  const watch = useWatchedSites(newDatabase);

  it("goes out once each Monday at 08:00, about the site's own week", async () => {
    const site = await watch({ kind: 'WEEKLY_SUMMARY' }, '2024-04-10');
    await site.happen('2024-04-07T21:59Z', 4);
    await site.happen('2024-04-07T22:00Z', 3, { type: 'pageview', referrer: 'https://www.google.com/' });
    await site.happen('2024-04-14T21:59Z', 2, { type: 'pageview', url: 'https://a.example/pricing' });
    await site.happen('2024-04-14T22:00Z', 9);
    await site.happen('2024-04-09', 1, { type: 'performance', lcp: 3200 });
    for (const message of ['Cart', 'Noise']) await site.happen('2024-04-09', 2, { type: 'error', message });
    await site.decide('2024-04-10', 'Noise', 'IGNORED');

    expect(await site.titles('2024-04-11T09:00Z')).toEqual([]);
    expect(await site.titles('2024-04-15T05:59Z')).toEqual([]);
    const [summary] = await site.check('2024-04-15T06:00Z');
    expect(summary).toMatchObject({
      type: 'summary.weekly',
      title: 'a.example had 5 visitors from 8 April to 14 April',
      url: 'https://stats.example/overview?site=a.example&from=2024-04-08&to=2024-04-14',
    });
    expect(summary!.sections.map(({ items }) => items.map(({ text, value }) => `${text}: ${value}`))).toEqual([
      ['Visitors: 5 (+25%)', 'Sessions: 5 (+25%)', 'Pageviews: 5 (+25%)', 'Bounce rate: 100%'],
      ['/: 3 visitors', '/pricing: 2 visitors'],
      ['Google: 3 visitors', 'Direct: 2 visitors'],
      ['LCP: 3.2 s, needs improvement'],
      ['Cart: 2 times'],
    ]);
    expect(await site.titles('2024-04-21T09:00Z')).toEqual([]);
    // No server ran on that Monday.
    expect(await site.titles('2024-04-24T09:00Z')).toEqual(['a.example had 9 visitors from 15 April to 21 April']);
  });
});
