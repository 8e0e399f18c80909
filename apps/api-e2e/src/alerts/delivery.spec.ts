import {
  describeOnEachDatabase,
  eventually,
  type MailServer,
  startMailServer,
  startWebhookReceiver,
  Team,
  type WebhookReceiver,
} from '@tidemark/testing';
import { Webhook } from 'standardwebhooks';
import { addAlert, setErrorState, SITE, throwError } from './helpers';

describeOnEachDatabase('an alert', (newDatabase) => {
  let team: Team;
  let mail: MailServer;
  let hooks: WebhookReceiver;

  beforeAll(async () => {
    [mail, hooks] = await Promise.all([startMailServer(), startWebhookReceiver()]);
    const settings = { SMTP_URL: mail.url, WEBHOOK_PRIVATE_ADDRESSES: '127.0.0.1', ALERT_CHECK_SECONDS: '1' };
    team = await Team.create({ ...settings, DATABASE_URL: await newDatabase() });
  });
  afterEach(async () => {
    await team.sql('DELETE FROM alerts');
    mail.become('willing');
  });
  afterAll(() => Promise.all([team.dispose(), mail.close(), hooks.close()]));

  it("tells each recipient once, keeps a visitor's text as text, and after a restart tells only of the recovery", async () => {
    const emails = ['ada@example.com', 'bob@example.com'];
    const alert = await addAlert(team.admin, { kind: 'NEW_ERROR', emails, webhookUrl: `${hooks.origin}/first` });
    await throwError(team.origin, 'Größe <img src=x> <!channel>\r\nBcc: eve@example.com\r\n.\r\n');
    await eventually(async () =>
      expect(await alert.read()).toMatchObject({ deliveries: Array(3).fill({ state: 'SENT' }) }),
    );

    const [email] = mail.to('ada@example.com');
    expect(email).toMatchObject({
      recipients: ['ada@example.com'],
      from: { name: 'Tidemark', address: 'alerts@mail.example' },
      subject: '1 new error on a.example',
    });
    expect(JSON.stringify(email!.headers)).not.toContain('eve@');
    expect(email!.text).toContain('Größe <img src=x> <!channel> Bcc: eve@example.com .');
    expect(email!.html).toContain('Größe &#60;img src=x&#62;');

    const [{ body, headers }] = hooks.at('/first');
    expect(new Webhook(alert.webhookSecret).verify(body, headers as any)).toMatchObject({
      type: 'alert.started',
      site: 'a.example',
      alert: { id: alert.id, kind: 'NEW_ERROR' },
      text: `1 new error on a.example\n${team.origin}/errors?site=a.example`,
    });
    expect(() => new Webhook(alert.webhookSecret).verify(`${body} `, headers as any)).toThrow();

    expect(await team.stop()).toBe(0);
    const stoppedAt = new Date().toISOString();
    await team.start();
    await eventually(async () => expect((await alert.read()).checkedAt > stoppedAt).toBe(true));
    expect((await alert.read()).isFiring).toBe(true);
    await setErrorState(team.admin, 'Größe', 'RESOLVED');
    await eventually(async () =>
      expect(await alert.read()).toMatchObject({ deliveries: Array(6).fill({ state: 'SENT' }) }),
    );
    for (const address of emails) {
      expect(mail.to(address).map(({ subject }) => subject)).toEqual([
        '1 new error on a.example',
        'An error is over on a.example',
      ]);
    }
    expect(hooks.at('/first').map(({ message }) => message.type)).toEqual(['alert.started', 'alert.recovered']);
    expect((await alert.read()).isFiring).toBe(false);
  });

  it('shows why a message was not taken, and tries it again under the same id', async () => {
    mail.become('refusing');
    hooks.answers.set('/flaky', (response) => response.writeHead(503).end('internal secrets'));
    const alert = await addAlert(team.admin, {
      kind: 'NEW_ERROR',
      emails: ['cy@example.com'],
      webhookUrl: `${hooks.origin}/flaky`,
    });
    await throwError(team.origin, 'Flaky');
    await eventually(async () =>
      expect((await alert.read()).deliveries).toMatchObject([
        { channel: 'WEBHOOK', state: 'PENDING', failure: 'The receiver answered 503.' },
        { channel: 'EMAIL', state: 'PENDING', failure: expect.stringContaining('450 Mailbox is busy') },
      ]),
    );
    mail.become('willing');
    hooks.answers.delete('/flaky');
    await eventually(async () =>
      expect((await alert.read()).deliveries).toMatchObject(Array(2).fill({ state: 'SENT', failure: null })),
    );
    expect(mail.to('cy@example.com')).toHaveLength(1);
    const ids = hooks.at('/flaky').map(({ headers }) => headers['webhook-id']);
    expect([ids.length > 1, new Set(ids).size]).toEqual([true, 1]);
  });

  it('is not held up by a mail server and a webhook that never answer', async () => {
    mail.become('mute');
    hooks.answers.set('/mute', () => undefined);
    const emails = [...'defghi'].map((name) => `${name}@example.com`);
    const stuck = await addAlert(team.admin, { kind: 'NEW_ERROR', emails, webhookUrl: `${hooks.origin}/mute` });
    await throwError(team.origin, 'Stuck');
    await eventually(() => expect([mail.waiting(), hooks.at('/mute').length]).toEqual([4, 1]));

    await addAlert(team.admin, { kind: 'NEW_ERROR', webhookUrl: `${hooks.origin}/quick` });
    await throwError(team.origin, 'Quick');
    await eventually(() => expect(hooks.at('/quick')).toHaveLength(1));
    // None of the attempts that hang has timed out yet, so nothing waited for them.
    expect((await stuck.read()).deliveries.filter(({ state, failure }: any) => state !== 'PENDING' || failure)).toEqual(
      [],
    );
  });

  it('follows a fixed URL with what it could not send', async () => {
    hooks.answers.set('/typo', (response) => response.writeHead(404).end());
    const alert = await addAlert(team.admin, { kind: 'NEW_ERROR', webhookUrl: `${hooks.origin}/typo` });
    await throwError(team.origin, 'Typo');
    await eventually(() => expect(hooks.at('/typo')).not.toEqual([]));
    await alert.edit({ webhookUrl: `${hooks.origin}/fixed` });
    await eventually(() => expect(hooks.at('/fixed').map(({ message }) => message.type)).toEqual(['alert.started']));
  });

  it('sends a test at once, follows no redirect, and limits tests', async () => {
    hooks.answers.set('/moved', (response) => response.writeHead(307, { location: `${hooks.origin}/target` }).end());
    const alert = await addAlert(team.admin, {
      kind: 'WEEKLY_SUMMARY',
      emails: ['jo@example.com'],
      webhookUrl: `${hooks.origin}/moved`,
    });
    expect(await alert.test()).toEqual([
      { channel: 'EMAIL', state: 'SENT', failure: null },
      { channel: 'WEBHOOK', state: 'FAILED', failure: 'The receiver answered 307, a redirect, which is not followed.' },
    ]);
    expect(mail.to('jo@example.com')).toMatchObject([
      { subject: expect.stringMatching(/^Test: a.example had 0 visitors/) },
    ]);
    expect(hooks.at('/target')).toEqual([]);

    await alert.edit({ emails: [...'klmnopqrs'].map((name) => `${name}@example.com`) });
    for (let round = 0; round < 4; round++) await alert.test();
    await expect(alert.test()).rejects.toThrow('at most 50 tests in 10 minutes');
  });

  it('sends the weekly summary when one is due', async () => {
    const alert = await addAlert(team.admin, { kind: 'WEEKLY_SUMMARY', emails: ['weekly@example.com'] });
    // At any time, one of these two zones is past 08:00 on Monday.
    const now = new Date();
    const zone = now.getUTCDay() === 1 && now.getUTCHours() < 8 ? 'Pacific/Kiritimati' : 'UTC';
    await team.sql(`UPDATE sites SET timezone = '${zone}' WHERE domain = 'b.example'`);
    await team.sql(`UPDATE alerts SET watching_since = 0, site_id = (SELECT id FROM sites WHERE domain = 'b.example')`);
    await eventually(() => expect(mail.to('weekly@example.com')).toHaveLength(1));
    expect(mail.to('weekly@example.com')[0]!.text).toMatch(/^b.example had 0 visitors from [^]*- Pageviews: 0/);
    expect(await team.admin.refusal(`mutation { deleteAlert(${SITE}, id: ${alert.id}) }`)).toMatchObject({
      message: expect.stringContaining('no such alert'),
    });
  });
});
