import { startWebhookReceiver, Team, type WebhookReceiver } from '@tidemark/testing';
import { ADD_ALERT, addAlert, SITE } from './helpers';

describe('a server with no settings for alerts', () => {
  let team: Team;
  let hooks: WebhookReceiver;
  beforeAll(async () => void ([team, hooks] = await Promise.all([Team.create(), startWebhookReceiver()])));
  afterAll(() => Promise.all([team.dispose(), hooks.close()]));

  it.each([
    [{ hours: 0 }, 'hours', 'from 1 to 168, not 0'],
    [{ percent: 50 }, 'percent', 'takes no percent'],
    [{ measure: 'LCP' }, 'measure', 'takes no measure'],
    [{ emails: ['ada'] }, 'emails', 'not an email address'],
    [{ emails: ['ada@example.com\r\nBcc: eve@example.com'] }, 'emails', 'not an email address'],
    [{ emails: ['ada,eve@example.com'] }, 'emails', 'not an email address'],
    [{ emails: Array(11).fill('ada@example.com') }, 'emails', 'at most 10 addresses'],
    [{ webhookUrl: 'hooks' }, 'webhookUrl', 'http or https URL'],
    [{ webhookUrl: 'x'.repeat(2049) }, 'webhookUrl', 'at most 2,048 characters'],
  ])('names the error in alert %#', async (details, field, cause) => {
    expect(await team.admin.refusal(ADD_ALERT, { alert: { kind: 'SILENCE', ...details } })).toMatchObject({
      code: 'BAD_USER_INPUT',
      field,
      message: expect.stringContaining(cause),
    });
  });

  it('reaches a receiver on loopback neither by address nor by name, and says what is missing', async () => {
    const isPrivate = expect.stringMatching(/is a private address.*WEBHOOK_PRIVATE_ADDRESSES/);
    const webhookUrl = `${hooks.origin}/hook`;
    expect(await team.admin.refusal(ADD_ALERT, { alert: { kind: 'SILENCE', webhookUrl } })).toMatchObject({
      message: isPrivate,
    });

    const byName = webhookUrl.replace('127.0.0.1', 'localhost');
    const alert = await addAlert(team.admin, { kind: 'SILENCE', emails: ['ada@example.com'], webhookUrl: byName });
    const failures = [{ failure: expect.stringContaining('SMTP_URL') }, { failure: isPrivate }];
    expect(await alert.test()).toMatchObject(failures);
    // As if it had been saved while the operator still allowed it.
    await team.sql(`UPDATE alerts SET webhook_url = '${webhookUrl}'`);
    expect(await alert.test()).toMatchObject(failures);
    expect(hooks.at('/hook')).toEqual([]);
  });

  it("lets no site's name reach another site's alert", async () => {
    const { id } = await addAlert(team.admin, { kind: 'SILENCE' });
    const analyst = await team.join('bea@example.com', 'ANALYST', ['b.example']);
    const other = `site: "b.example", id: ${id}`;
    for (const call of [
      `deleteAlert(${other})`,
      `testAlert(${other}) { id }`,
      `editAlert(${other}, alert: { kind: SILENCE }) { id }`,
    ]) {
      expect((await analyst.refusal(`mutation { ${call} }`)).message).toContain('no such alert');
    }
    expect((await team.admin.refusal(`mutation { testAlert(${SITE}, id: ${id}) { id } }`)).message).toContain(
      'nobody to send to',
    );
  });

  it.each([
    ['SMTP_URL', 'user:hunter2@127.0.0.1'],
    ['MAIL_FROM', 'Tidemark'],
    ['WEBHOOK_PRIVATE_ADDRESSES', 'yes'],
    ['ALERT_CHECK_SECONDS', '0'],
  ])('does not start with a bad %s', async (name, value) => {
    const { code, stderr } = await team.attempt(['serve'], '', { PORT: '0', [name]: value });
    expect([code, stderr]).toEqual([1, expect.stringMatching(new RegExp(`^tidemark: .*${name}.*\\n$`))]);
    expect(stderr).not.toContain('hunter2');
  });
});
