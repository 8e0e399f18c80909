import 'reflect-metadata';
import { addSite, createShareLink, inviteUser } from '@tidemark/accounts';
import { openDatabase } from '@tidemark/database';
import { Collector } from '@tidemark/ingest';
import { describeOnEachDatabase } from '@tidemark/testing';
import { graphql } from 'graphql';
import { Context } from '../context';
import { createSchema } from '../schema';

const LISTS = `{
  users { sites hasTwoFactor recoveryCodesLeft }
  sites { firstDay lastDay storedEvents drops { count } settings { hosts } shareLinks { name } }
}`;

const schema = createSchema();

describeOnEachDatabase('lists of users and sites', (newDatabase) => {
  it('cost as many queries for twelve rows as for two', async () => {
    const database = await openDatabase(await newDatabase());
    const { drops } = new Collector(database, { eventsPerMinute: 0, locate: () => undefined });
    const queries = jest.spyOn(database.source.logger, 'logQuery');
    let [rows, userId] = [0, 0];

    async function queriesFor(total: number) {
      for (; rows < total; rows++) {
        const site = await addSite(database, { domain: `${rows}.example` });
        await createShareLink(database, site.id, site.domain);
        userId = (await inviteUser(database, { email: `${rows}@example.com`, role: 'ADMIN' }, [site.domain])).user.id;
      }
      const contextValue = new Context(
        { database, drops, publicUrl: '' } as any,
        { headers: {}, session: { userId } } as any,
        {} as any,
      );
      queries.mockClear();
      const { data, errors } = (await graphql({ schema, source: LISTS, contextValue })) as any;
      expect(errors).toBeUndefined();
      expect(data.users.flatMap(({ sites }: any) => sites).sort()).toEqual(
        data.sites.map(({ shareLinks }: any) => shareLinks[0].name),
      );
      return queries.mock.calls.filter(([sql]) => sql.startsWith('SELECT')).length;
    }

    try {
      const few = await queriesFor(2);
      expect(few).toBeGreaterThan(0);
      expect(await queriesFor(12)).toBe(few);
    } finally {
      await database.close();
    }
  });
});
