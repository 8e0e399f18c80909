import { describeOnEachDatabase } from '@tidemark/testing';
import { testTwoServers } from './two-servers';

describeOnEachDatabase('two servers on one database', (newDatabase) =>
  testTwoServers(async () => Array(2).fill(await newDatabase())),
);
