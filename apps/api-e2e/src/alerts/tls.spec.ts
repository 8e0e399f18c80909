import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { makeCertificate, startMailServer, startWebhookReceiver, Team } from '@tidemark/testing';
import { Webhook } from 'standardwebhooks';
import { addAlert } from './helpers';

const folder = mkdtempSync(join(tmpdir(), 'tidemark-tls-'));
const [trusted, untrusted] = ['trusted', 'untrusted'].map((name) => makeCertificate(folder, name));
const TRUST = { NODE_EXTRA_CA_CERTS: trusted.cert };
const ADDRESS = 'ada@example.com';

let team: Team;
beforeAll(async () => {
  team = await Team.create({ ...TRUST, WEBHOOK_PRIVATE_ADDRESSES: '127.0.0.1' });
});
afterAll(async () => {
  await team.dispose();
  rmSync(folder, { recursive: true });
});

describe('email', () => {
  /** Sends a test message to a new mail server, through its URL as `change` leaves it. */
  async function send(tls: Parameters<typeof startMailServer>[0], change = (url: string) => url) {
    const mail = await startMailServer(tls);
    try {
      await team.stop();
      team.env.SMTP_URL = change(mail.url);
      await team.start();
      const [{ state, failure }] = await (await addAlert(team.admin, { kind: 'NEW_ERROR', emails: [ADDRESS] })).test();
      expect(`${failure} ${team.output}`).not.toMatch(/p(@|%40)ss/);
      return { state, failure, received: mail.to(ADDRESS).length, logins: mail.logins };
    } finally {
      await mail.close();
    }
  }
  const refused = (cause: RegExp) => ({
    state: 'FAILED',
    failure: expect.stringMatching(cause),
    received: 0,
    logins: [],
  });

  describe.each(['smtps', 'STARTTLS'] as const)('over %s', (mode) => {
    it('arrives, and the password is sent encrypted', async () => {
      const logins = [{ isEncrypted: true }];
      expect(await send({ ...trusted, mode })).toEqual({ state: 'SENT', failure: null, received: 1, logins });
    });

    it('sends no password to a server with an untrusted certificate, and says how to trust it', async () => {
      expect(await send({ ...untrusted, mode })).toEqual(
        refused(/^The mail server's certificate is not trusted \(self.signed certificate\).*NODE_EXTRA_CA_CERTS/),
      );
    });

    it("sends no password to a server with another host's certificate", async () => {
      expect(await send({ ...trusted, mode }, (url) => url.replace('localhost', '127.0.0.1'))).toEqual(
        refused(/^The mail server's certificate is for another host/),
      );
    });

    it('names SMTP_URL when the password is wrong', async () => {
      expect(await send({ ...trusted, mode }, (url) => url.replace('word', 'ward'))).toEqual({
        ...refused(/^The mail server refused the user or password in SMTP_URL.*535 Wrong password/),
        logins: [{ isEncrypted: true }],
      });
    });
  });

  it('says so when smtps:// leads to a port that starts without TLS', async () => {
    expect(await send({ ...trusted, mode: 'STARTTLS' }, (url) => url.replace('smtp:', 'smtps:'))).toEqual(
      refused(/^The mail server did not answer with TLS.* smtp:\/\//),
    );
  });

  it('sends no password in the clear with requireTLS', async () => {
    expect(await send(undefined, (url) => `${url}?requireTLS=true`)).toEqual(
      refused(/^The mail server did not accept STARTTLS/),
    );
  });
});

describe('a webhook over https', () => {
  async function post(certificate?: typeof trusted, change = (origin: string) => origin) {
    const hooks = await startWebhookReceiver(certificate);
    try {
      const alert = await addAlert(team.admin, { kind: 'NEW_ERROR', webhookUrl: `${change(hooks.origin)}/hook` });
      const [{ state, failure }] = await alert.test();
      const verifier = new Webhook(alert.webhookSecret);
      const messages = hooks.at('/hook').map(({ body, headers }) => verifier.verify(body, headers as any));
      return { state, failure, messages };
    } finally {
      await hooks.close();
    }
  }
  const refused = (cause: RegExp) => ({ state: 'FAILED', failure: expect.stringMatching(cause), messages: [] });

  it('arrives with a valid signature', async () => {
    expect(await post(trusted)).toMatchObject({ state: 'SENT', messages: [{ type: 'alert.test' }] });
  });

  it('is not sent to a receiver with an untrusted certificate', async () => {
    expect(await post(untrusted)).toEqual(
      refused(/^The receiver's certificate is not trusted \(self.signed certificate\).*NODE_EXTRA_CA_CERTS/),
    );
  });

  it("is not sent to a receiver with another host's certificate", async () => {
    expect(await post(trusted, (origin) => origin.replace('localhost', '127.0.0.1'))).toEqual(
      refused(/^The receiver's certificate is for another host/),
    );
  });

  it('says so when the port has no TLS', async () => {
    expect(await post(undefined, (origin) => origin.replace('http:', 'https:'))).toEqual(
      refused(/^The receiver did not answer with TLS/),
    );
  });
});
