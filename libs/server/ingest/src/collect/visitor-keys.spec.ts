import { Calendar } from '@tidemark/calendar';
import { type Database, openDatabase, Site } from '@tidemark/database';
import { describeOnEachDatabase } from '@tidemark/testing';
import { VisitorKeys } from './visitor-keys';

describeOnEachDatabase("a visitor's key", (newDatabase) => {
  let database: Database;
  beforeAll(async () => (database = await openDatabase(await newDatabase())));
  afterAll(() => database.close());

  it('is the same on every server for one day, and is forgotten once the day is over', async () => {
    const { id } = await database.write(async ({ manager }) => {
      const site = { domain: 'a.test', timezone: 'UTC', isSample: false, rebuildDue: false };
      await manager.insert(Site, { ...site, settings: {} as Site['settings'] });
      return manager.findOneByOrFail(Site, { domain: site.domain });
    });
    // Not today, which might end during the test.
    const [past, coming] = [-1, 1].map((days) => Calendar.of('UTC').today() + days) as [number, number];
    const visitorOn = (day: number) => new VisitorKeys(database).visitorOf(id, day, '203.0.113.7', 'Firefox');
    const before = { past: await visitorOn(past), coming: await visitorOn(coming) };
    expect(before.past).not.toBe(before.coming);
    expect(await visitorOn(past)).toBe(before.past);

    await new VisitorKeys(database).discardOld();
    expect(await visitorOn(past)).not.toBe(before.past);
    expect(await visitorOn(coming)).toBe(before.coming);
  });
});
