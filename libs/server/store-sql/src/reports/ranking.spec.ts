import { type Database, openDatabase } from '@tidemark/database';
import { describeOnEachDatabase } from '@tidemark/testing';
import { Dictionary, TextKind } from '@tidemark/events';
import fc from 'fast-check';
import { pageOfRows, type RankedRows } from './ranking';
import { SiteTexts } from './site-texts';

// Few figures for many rows, so that runs of equal ones cross the edges of a page.
const rows = fc.uniqueArray(fc.record({ page: fc.nat(500).map((n) => `/${n}`), pageviews: fc.nat(6) }), {
  selector: ({ page }) => page,
  maxLength: 120,
  size: 'max',
});
const paging = fc.record({ ascending: fc.boolean(), offset: fc.nat(20), limit: fc.nat(8) });

describeOnEachDatabase('a page of a breakdown', (newDatabase) => {
  let database: Database;
  beforeAll(async () => (database = await openDatabase(await newDatabase())));
  afterAll(() => database.close());

  it('is a slice of all its rows, sorted by figure and then by text', async () => {
    const property = fc.asyncProperty(rows, paging, (all, { ascending, offset, limit }) =>
      database.write(async (tx) => {
        const dictionary = Dictionary.of(database);
        const ids = await dictionary.mapWithIds(tx, 1, all, ({ page }, idOf) => idOf(TextKind.page, page));
        const source: RankedRows = {
          tx,
          texts: new SiteTexts(dictionary, 1),
          by: 'PAGE',
          keyOf: (row) => ids[row],
          figureOf: (_, row) => all[row].pageviews,
          detailOf: () => 0,
        };
        const ranking = { by: ['traffic', 'pageviews'], ascending, offset, limit } as const;
        const page = await pageOfRows(source, [...all.keys()], ranking);

        const sign = ascending ? 1 : -1;
        const sorted = all.toSorted((a, b) => sign * (a.pageviews - b.pageviews) || (a.page < b.page ? -1 : 1));
        expect(page.map((row) => all[row])).toEqual(sorted.slice(offset, offset + limit));
      }),
    );
    await fc.assert(property, { seed: 3, numRuns: 60 });
  });
});
