import { describeOnEachDatabase } from '@tidemark/testing';
import { useWatchedSites, type WatchedSite } from '../../test/watched-site';

/** 11:30 in Berlin on the four Tuesdays before 2 April 2024. The clocks went forward on 31 March. */
async function addUsualTuesdays(site: WatchedSite, visitors: number[]) {
  await site.happen('2024-03-01T10:00Z', 1);
  for (const [week, day] of ['05', '12', '19', '26'].entries())
    await site.happen(`2024-03-${day}T10:30Z`, visitors[week]!);
}

describeOnEachDatabase('an alert on a level', (newDatabase) => {
  const watch = useWatchedSites(newDatabase);

  it('tells of a spike once, against the median of the weekday at that local time, and once of its end', async () => {
    const site = await watch({ kind: 'TRAFFIC_SPIKE' });
    await addUsualTuesdays(site, [38, 200, 42, 30]);
    await site.happen('2024-04-01T09:30Z', 150);
    await site.happen('2024-04-02T09:20Z', 79);
    expect(await site.titles('2024-04-02T09:40Z')).toEqual([]);

    await site.happen('2024-04-02T09:41Z', 1);
    expect(await site.check('2024-04-02T09:42Z')).toMatchObject([
      {
        type: 'alert.started',
        title: 'Traffic spike on a.example',
        sections: [
          { items: [{ text: '80 visitors in the last hour, against a usual 40 at this time on a Tuesday.' }] },
        ],
        url: 'https://stats.example/overview?site=a.example',
      },
    ]);
    expect(await site.titles('2024-04-02T09:43Z')).toEqual([]);

    // 70 is under the mark, but not yet half way back.
    await site.happen('2024-04-02T10:00Z', 69);
    expect(await site.titles('2024-04-02T10:25Z')).toEqual([]);
    expect(await site.reading()).toMatch(/^70 visitors/);
    expect(await site.titles('2024-04-02T11:05Z')).toEqual(['Traffic on a.example is back to usual']);
    expect(await site.titles('2024-04-02T11:06Z')).toEqual([]);
  });

  it('takes a doubling that chance could explain for no spike', async () => {
    const site = await watch({ kind: 'TRAFFIC_SPIKE', minimum: 1 });
    await addUsualTuesdays(site, [4, 4, 4, 4]);
    await site.happen('2024-04-02T09:20Z', 12);
    expect(await site.titles('2024-04-02T09:40Z')).toEqual([]);
    expect(await site.reading()).toMatch(/^12 visitors .* usual 4 /);
  });

  it('judges no traffic before it has two weeks to compare with', async () => {
    const site = await watch({ kind: 'TRAFFIC_SPIKE' });
    await site.happen('2024-03-25T10:00Z', 1);
    await site.happen('2024-04-02T09:20Z', 100);
    expect(await site.titles('2024-04-02T09:40Z')).toEqual([]);
    expect(await site.reading()).toBe('Waiting for two weeks of traffic to compare with.');
  });

  it('does not take a quiet night for the end of a drop', async () => {
    const site = await watch({ kind: 'TRAFFIC_DROP', hours: 1 });
    await addUsualTuesdays(site, [60, 60, 60, 60]);
    await site.happen('2024-04-02T09:20Z', 20);
    expect(await site.titles('2024-04-02T09:40Z')).toEqual(['Traffic drop on a.example']);
    expect(await site.titles('2024-04-02T22:30Z')).toEqual([]);
    await site.happen('2024-04-03T06:00Z', 5);
    expect(await site.titles('2024-04-03T06:10Z')).toEqual(['Traffic on a.example is back to usual']);
  });

  it('tells when over a quarter of enough samples are poor, and when a fifth or fewer are', async () => {
    const site = await watch({ kind: 'POOR_VITAL', measure: 'inp', minimum: 8 });
    const samples = (count: number, inp: number) =>
      site.happen('2024-04-02T09:00Z', count, { type: 'performance', inp });
    await samples(2, 900);
    expect(await site.titles('2024-04-02T09:01Z')).toEqual([]);
    await samples(6, 500);
    expect(await site.titles('2024-04-02T09:02Z')).toEqual([]);
    await samples(1, 501);
    expect(await site.titles('2024-04-02T09:03Z')).toEqual(['INP has turned poor on a.example']);
    await samples(5, 100);
    expect(await site.titles('2024-04-02T09:04Z')).toEqual([]);
    await samples(1, 100);
    expect(await site.titles('2024-04-02T09:05Z')).toEqual(['INP has recovered on a.example']);
  });

  it('tells of each silence, across midnight too, but not before the first event', async () => {
    const site = await watch({ kind: 'SILENCE', hours: 6 });
    expect(await site.titles('2024-04-02T09:00Z')).toEqual([]);
    await site.happen('2024-04-02T20:00Z', 1);
    expect(await site.titles('2024-04-03T01:59Z')).toEqual([]);
    expect(await site.titles('2024-04-03T02:01Z')).toEqual(['a.example has gone silent']);
    await site.happen('2024-04-03T03:00Z', 1);
    expect(await site.titles('2024-04-03T03:01Z')).toEqual(['a.example has visitors again']);
    expect(await site.titles('2024-04-03T09:01Z')).toEqual(['a.example has gone silent']);
  });
});
