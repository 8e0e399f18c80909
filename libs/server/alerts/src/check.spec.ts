import { describeOnEachDatabase } from '@tidemark/testing';
import { useWatchedSites } from '../test/watched-site';
import { editAlert } from './alerts';
import { checkAlerts } from './check';
import { claimDue, settle } from './delivery/outbox';

const NOW = '2024-04-02T09:00Z';
const clock = () => Date.parse(NOW);

describeOnEachDatabase('checks and their outbox', (newDatabase) => {
  const watch = useWatchedSites(newDatabase);
  async function silentSite() {
    const site = await watch({ kind: 'SILENCE' });
    await site.happen('2024-04-01', 1);
    return site;
  }

  it('store one verdict of many that are reached at once, and give its message to one sender', async () => {
    const site = await silentSite();
    await Promise.all([1, 2, 3, 4].map(() => checkAlerts(site.sources, 0, clock)));
    expect(await site.titles(NOW)).toEqual(['a.example has gone silent']);
    const claims = await Promise.all([1, 2, 3, 4].map(() => claimDue(site.database, 'EMAIL', 4)));
    expect(claims.flat()).toHaveLength(1);
  });

  it('throw away a verdict on an alert that was paused meanwhile', async () => {
    const site = await silentSite();
    const { reports, database } = site.sources;
    const { rule, emails } = site.alert;
    const run: typeof reports.run = async (...asked) => {
      await editAlert(database, site.site.id, site.alert.id, {
        rule,
        emails,
        webhookUrl: null,
        origin: null,
        isEnabled: false,
      });
      return reports.run(...asked);
    };
    await checkAlerts({ ...site.sources, reports: { run } }, 0, clock);
    expect(await site.titles(NOW)).toEqual([]);
  });

  it('never let a recovery overtake its alert, and give up a message after a day', async () => {
    const site = await silentSite();
    await site.check(NOW);
    await site.happen(NOW, 1);
    await site.check('2024-04-02T09:01Z');
    const claim = async () => (await claimDue(site.database, 'EMAIL', 4)).map(({ delivery }) => delivery);

    const first = await claim();
    expect([first.map(({ message }) => message.type), await claim()]).toEqual([['alert.started'], []]);
    expect(await settle(site.database, first[0]!, 'Away')).toMatchObject({ state: 'FAILED', failure: 'Away' });
    expect((await claim()).map(({ message }) => message.type)).toEqual(['alert.recovered']);
  });

  it('show a check that failed on its alert, and raise no alarm', async () => {
    const site = await silentSite();
    const reports = { run: () => Promise.reject(new Error('Too slow')) };
    await expect(checkAlerts({ ...site.sources, reports }, 0, clock)).rejects.toThrow('Too slow');
    expect(await site.reading()).toMatch(/^The last check failed/);
    expect(await claimDue(site.database, 'EMAIL', 4)).toEqual([]);
  });
});
