import { setImmediate as nextTurn } from 'node:timers/promises';
import { type Database, openDatabase } from '@tidemark/database';
import { describeOnEachDatabase } from '@tidemark/testing';
import { digestId, type StoredEvent } from '@tidemark/events';
import { GroupCommit } from './group-commit';

const event = (id: string, body: object = { type: 'pageview' }) =>
  ({ ...digestId(id), day: 1, visitor: 1, at: 1, page: '/', link: 'https://a.test', client: {}, body }) as StoredEvent;

describeOnEachDatabase('requests that share a commit', (newDatabase) => {
  let database: Database;
  beforeAll(async () => (database = await openDatabase(await newDatabase())));
  afterAll(() => database.close());

  const countOf = async (siteId: number) =>
    (await database.read((tx) => tx.all('SELECT 1 FROM events WHERE site_id = ?', [siteId]))).length;

  it('are stored although one among them cannot be, and of that one nothing is', async () => {
    const commits = new GroupCommit(database);
    const unstorable = event('c', { type: 'custom', name: 'n', props: { big: 1n } });
    const requests = [[event('a')], [event('b'), unstorable], [event('d')]];
    const outcomes = await Promise.allSettled(requests.map((events) => commits.store(1, events)));
    expect(outcomes.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled']);
    expect(await countOf(1)).toBe(2);
  });

  it('are refused while the queue is full, and taken once it has room', async () => {
    const commits = new GroupCommit(database, 2);
    const filling = commits.store(2, [event('a'), event('b')]);
    await expect(commits.store(2, [event('c')])).rejects.toMatchObject({ status: 503, retryAfterSeconds: 5 });
    await filling;
    await nextTurn();
    await commits.store(2, [event('d')]);
    expect(await countOf(2)).toBe(3);
  });
});
