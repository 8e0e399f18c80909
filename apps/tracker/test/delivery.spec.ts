import { describeInBrowser } from '@tidemark/testing';
import { tag, useVisit } from './visit';

describeInBrowser('delivery', () => {
  const visit = useVisit();
  const idsOf = ({ events }: { events: any[] }) => events.map(({ id }) => id);

  it('batches events, each with its age, and sends no cookie', async () => {
    await visit.openWithStillClock(`${tag()}<script>document.cookie = 'session=1'</script>`);
    await visit.page.clock.runFor(150);
    await visit.run(`tidemark.track('Later')`);
    await visit.page.clock.runFor(50);
    await visit.site.first('custom');
    expect(visit.site.posts).toMatchObject([
      {
        events: [
          { type: 'pageview', age: 200 },
          { name: 'Later', age: 50 },
        ],
      },
    ]);
    expect(visit.site.posts[0]!.headers.cookie).toBeUndefined();
  });

  it('sends what is waiting in a beacon when the page hides, and at once what comes later', async () => {
    await visit.openWithStillClock(`${tag('data-vitals="false"', `${visit.site.otherOrigin}/tracker.js`)}
      <script>onload = () => addEventListener('visibilitychange', () => tidemark.track('Last word'))</script>`);
    await visit.leave();
    await visit.site.until(() => visit.site.events().length === 3);
    const beacons = visit.site.posts.filter(({ headers }) => headers['sec-fetch-mode'] === 'no-cors');
    expect(beacons.flatMap(({ events }) => events.map(({ type }) => type)).sort()).toEqual(['leave', 'pageview']);
    expect(visit.customEvents()).toEqual([['Last word', {}]]);
  });

  it('falls back to fetch when the browser turns the beacon down', async () => {
    await visit.openWithStillClock(`${tag()}<script>navigator.sendBeacon = () => false</script>`);
    await visit.leave();
    expect(visit.site.views()).toEqual(['/']);
  });

  it.each([0, 429, 503])('sends the same ids again after status %i', async (status) => {
    const { site } = visit;
    site.statuses.push(status);
    await visit.open(tag());
    await site.first('pageview');
    const [failed, repeated] = site.posts;
    expect(idsOf(repeated!)).toEqual(idsOf(failed!));
    expect(repeated!.events[0].age).toBeGreaterThan(failed!.events[0].age + 900);
  });

  it.each([400, 404, 413])('does not try again after status %i', async (status) => {
    visit.site.statuses.push(status);
    const refusal = visit.explanation(`{"status":${status}}`);
    await visit.open(tag('data-debug'));
    await refusal;
    await visit.leave();
    expect(visit.site.views()).toEqual([]);
  });

  it('gives failed events a last try when the page hides', async () => {
    visit.site.statuses.push(503);
    await visit.openWithStillClock(tag('data-debug'));
    await Promise.all([visit.explanation('503'), visit.page.clock.runFor(200)]);
    await visit.leave();
    expect(visit.site.views()).toEqual(['/']);
  });

  it('doubles its pauses, and gives an event up after five minutes', async () => {
    const ages = [200, 1400, 3800, 8600, 18_200, 37_400, 75_800, 152_600, 306_200];
    visit.site.statuses.push(...ages.map(() => 503));
    await visit.openWithStillClock(tag('data-debug data-vitals="false"'));
    for (const [index, age] of ages.entries()) {
      await Promise.all([visit.explanation('503'), visit.page.clock.runFor(age - (ages[index - 1] ?? 0))]);
    }
    await visit.leave();
    expect(visit.site.posts.slice(0, -1).map(({ events }) => events[0].age)).toEqual(ages);
    expect(visit.site.views()).toEqual([]);
  });

  it('keeps each request under 64 KB', async () => {
    const { site } = visit;
    await visit.open(tag());
    await visit.run(`for (let i = 0; i < 60; i++) tidemark.track('Big', { i, text: '語'.repeat(512) })`);
    await site.until(() => site.events('custom').length >= 60);
    expect(new Set(site.events('custom').map(({ props }) => props.i)).size).toBe(60);
    expect(Math.max(...site.posts.map(({ bytes }) => bytes))).toBeLessThan(65_536);
  });

  it('holds at most 500 events', async () => {
    await visit.openWithStillClock(tag('data-debug'));
    await Promise.all([
      visit.explanation('queue full'),
      visit.run(`for (let i = 0; i < 500; i++) tidemark.track('Loop')`),
    ]);
  });
});
