import { describeOnEachDatabase } from '@tidemark/testing';
import { useWatchedSites } from '../../test/watched-site';
import { forgetOldHistory } from '../history';

const error = (message: string) => ({ type: 'error', message });

describeOnEachDatabase('an alert on errors', (newDatabase) => {
  const watch = useWatchedSites(newDatabase);

  it('tells of a new group once it reaches the minimum, and never of an old or ignored one', async () => {
    const site = await watch({ kind: 'NEW_ERROR', minimum: 2 }, '2024-04-01');
    await site.happen('2023-06-01', 1, error('Old'));
    for (const message of ['Old', 'Ignored']) await site.happen('2024-04-02T09:00Z', 5, error(message));
    await site.decide('2024-04-02T09:00Z', 'Ignored', 'IGNORED');
    await site.happen('2024-04-02T09:00Z', 1, error('Fresh'));
    expect(await site.titles('2024-04-02T09:01Z')).toEqual([]);

    await site.happen('2024-04-02T09:02Z', 1, error('Fresh'));
    expect(await site.check('2024-04-02T09:03Z')).toMatchObject([
      { title: '1 new error on a.example', sections: [{ items: [{ text: 'Fresh', value: 'new, 2 times' }] }] },
    ]);
    expect(await site.titles('2024-04-03T09:01Z')).toEqual([]);
    expect(await site.check('2024-04-03T09:03Z')).toMatchObject([
      { type: 'alert.recovered', sections: [{ items: [{ text: 'Fresh', value: 'not seen in the last 24 hours' }] }] },
    ]);
    await site.happen('2024-04-03T10:00Z', 1, error('Fresh'));
    expect(await site.titles('2024-04-03T10:01Z')).toEqual([]);
  });

  it('tells of each return of a resolved group, once', async () => {
    const site = await watch({ kind: 'NEW_ERROR' }, '2024-04-01');
    await site.happen('2024-03-01', 1, error('Cart'));
    await site.decide('2024-04-02T09:00Z', 'Cart', 'RESOLVED');
    await site.happen('2024-04-02T08:59Z', 1, error('Cart'));
    expect(await site.titles('2024-04-02T09:01Z')).toEqual([]);
    await site.happen('2024-04-02T09:02Z', 1, error('Cart'));
    expect(await site.titles('2024-04-02T09:03Z')).toEqual(['1 regression on a.example']);

    await site.decide('2024-04-02T09:04Z', 'Cart', 'RESOLVED');
    await site.happen('2024-04-02T09:05Z', 1, error('Cart'));
    expect(await site.titles('2024-04-02T09:06Z')).toEqual([
      'An error is over on a.example',
      '1 regression on a.example',
    ]);
    expect(await site.titles('2024-04-04T09:00Z')).toEqual(['An error is over on a.example']);

    await forgetOldHistory(site.database, Date.parse('2024-12-01'));
    await site.happen('2024-12-02T09:00Z', 1, error('Cart'));
    await site.check('2024-12-02T09:01Z');
    expect(await site.reading()).toBe('No new or regressed error.');
  });

  it('makes one message of a flood, and then no more', async () => {
    const site = await watch({ kind: 'NEW_ERROR' });
    const letters = [...'ghijklmnopq'];
    for (const name of letters.flatMap((first) => letters.map((second) => first + second))) {
      await site.happen('2024-04-02T09:00Z', 1, error(name));
    }
    const [message, ...others] = await site.check('2024-04-02T09:01Z');
    expect([message!.title, others]).toEqual(['100 new errors on a.example', []]);
    expect(message!.sections[0]!.items.slice(10)).toEqual([{ text: 'And 90 more.' }]);
    expect(await site.titles('2024-04-02T09:02Z')).toEqual([]);
  });
});
