import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { eventually, Install } from '@tidemark/testing';
import { pageview, send, SITE } from '../support/beacons';

const DAY_MS = 86_400_000;
/** Retention looks for work every five seconds. */
const A_ROUND_MS = 6000;

describe('a wrong clock', () => {
  let install: Install;
  const shiftBy = (days: number) => install.save('shift', String(days * DAY_MS));
  const exported = async () => (await install.run(['export', '--site', SITE])).match(/\n/g)?.length;
  const ask = async (query: string) => (await install.signIn('admin@example.com')).data(query);
  const warnsOf = (text: RegExp) =>
    eventually(async () => expect((await ask('{ status { warnings } }')).status.warnings[0]).toMatch(text));

  beforeEach(async () => {
    install = new Install({
      NODE_OPTIONS: `--require ${JSON.stringify(join(__dirname, '../support/shifted-clock.cjs'))}`,
    });
    install.env.CLOCK_SHIFT = shiftBy(0);
    await install.run(['site', 'add', SITE, '--retention', '90']);
    await install.addUser('admin@example.com', 'admin');
    const ago = (days: number) => ({
      ...pageview(),
      visitor: 'v',
      at: new Date(Date.now() - days * DAY_MS).toISOString(),
    });
    await install.importEvents(SITE, [ago(100), ago(50), ago(2)]);
    await install.start();
    await eventually(async () => expect(await exported()).toBe(2));
  });
  afterEach(() => install.dispose());

  it('deletes nothing when it jumps ahead, running or at a start, and is named on Status', async () => {
    shiftBy(365);
    await warnsOf(/jumped ahead by 365 days .* Retention ignores the jump for another 3 days/);
    await sleep(A_ROUND_MS);
    await install.stop();
    shiftBy(730);
    await install.start();
    await warnsOf(/jumped ahead by 730 days/);
    expect(await exported()).toBe(2);

    shiftBy(0);
    await warnsOf(/has since been corrected/);
    expect(await (await send(install.origin, [pageview()])).json()).toEqual({ accepted: 1, dropped: 0 });
    expect(await exported()).toBe(3);
  });

  it('has events dropped, with their reason, while it shows a closed day', async () => {
    shiftBy(-120);
    await eventually(async () =>
      expect(await (await send(install.origin, [pageview()])).json()).toEqual({ accepted: 0, dropped: 1 }),
    );
    await warnsOf(/jumped back by 120 days/);
    expect((await ask('{ sites { drops { reason } } }')).sites).toEqual([{ drops: [{ reason: 'CLOSED_DAY' }] }]);
  });
});
