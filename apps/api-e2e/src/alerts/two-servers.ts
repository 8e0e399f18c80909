import { ADMIN, eventually, Install, startWebhookReceiver, Team, type WebhookReceiver } from '@tidemark/testing';
import { addAlert, throwError } from './helpers';

/** `urls` gives each of the two servers its way to one empty database. */
export function testTwoServers(urls: () => Promise<string[]>) {
  let first: Team;
  let second: Install;
  let hooks: WebhookReceiver;

  beforeAll(async () => {
    hooks = await startWebhookReceiver();
    const env = { WEBHOOK_PRIVATE_ADDRESSES: '127.0.0.0/8', ALERT_CHECK_SECONDS: '1' };
    const [one, other] = await urls();
    first = await Team.create({ ...env, DATABASE_URL: one });
    second = new Install({ ...env, DATABASE_URL: other });
  });
  afterAll(() => Promise.all([first.dispose(), second.dispose(), hooks.close()]));

  it('send each message once, and one takes over what the other was sending when it died', async () => {
    hooks.answers.set('/held', () => undefined);
    const held = await addAlert(first.admin, { kind: 'NEW_ERROR', webhookUrl: `${hooks.origin}/held` });
    const paths = [...'abcdefghijkl'].map((name) => `/${name}`);
    const errorsAt = () => paths.map((path) => hooks.at(path).map(({ message }) => message.sections[0].items[0].text));

    // The second starts after this, so that it is the first that has claimed this message.
    await throwError(first.origin, 'Early');
    await eventually(() => expect(hooks.at('/held')).toHaveLength(1));
    await second.start();

    for (const path of paths) await addAlert(first.admin, { kind: 'NEW_ERROR', webhookUrl: hooks.origin + path });
    await throwError(second.origin, 'Both');
    const unsettled = `SELECT id FROM alert_deliveries WHERE state = 'PENDING' AND alert_id <> ${held.id}`;
    await eventually(async () =>
      expect([errorsAt(), await first.sql(unsettled)]).toEqual([paths.map(() => ['Both']), []]),
    );

    await first.stop('SIGKILL');
    await throwError(second.origin, 'Alone');
    await eventually(() => expect(errorsAt()).toEqual(paths.map(() => ['Both', 'Alone'])));
    expect(hooks.at('/held')).toHaveLength(1);

    // The dead server's lease of a minute runs out.
    hooks.answers.delete('/held');
    await first.sql(`UPDATE alert_deliveries SET leased_until = leased_until - 60000 WHERE alert_id = ${held.id}`);
    const admin = await second.signIn(ADMIN);
    await eventually(async () =>
      expect((await held.read(admin)).deliveries).toMatchObject(Array(3).fill({ state: 'SENT' })),
    );
    const [lost, repeated, ...later] = hooks.at('/held').map(({ message }) => message);
    expect(repeated).toEqual(lost);
    expect(later.map(({ sections }) => sections[0].items[0].text)).toEqual(['Both', 'Alone']);
  });
}
