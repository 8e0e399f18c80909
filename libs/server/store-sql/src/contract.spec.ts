import { openDatabase } from '@tidemark/database';
import { describeSessionStore } from '@tidemark/store-contract';
import { describeOnEachDatabase } from '@tidemark/testing';
import { SqlSessionStore } from '.';

describeOnEachDatabase('the store of column segments', (newDatabase) => {
  describeSessionStore(async () => {
    const database = await openDatabase(await newDatabase());
    return { database, store: new SqlSessionStore(database) };
  });
});
