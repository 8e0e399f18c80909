import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type IncomingHttpHeaders, type RequestListener, type ServerResponse } from 'node:http';
import { createServer as createHttpsServer } from 'node:https';
import type { AddressInfo, Server } from 'node:net';
import { buffer, text } from 'node:stream/consumers';
import type { Email } from 'postal-mime';

const portOf = (server: Server) => (server.address() as AddressInfo).port;

/** The paths of a certificate for localhost and of its key. */
export interface Certificate {
  cert: string;
  key: string;
}

const contentsOf = ({ cert, key }: Certificate) => ({ cert: readFileSync(cert), key: readFileSync(key) });

export interface WebhookRequest {
  path: string;
  headers: IncomingHttpHeaders;
  body: string;
  message: any;
}

/** A webhook receiver on loopback. It answers 204 on each path for which `answers` has nothing else. */
export async function startWebhookReceiver(certificate?: Certificate) {
  const requests: WebhookRequest[] = [];
  const answers = new Map<string, (response: ServerResponse) => unknown>();
  const receive: RequestListener = async (request, response) => {
    const [path, body] = [request.url!, await text(request)];
    requests.push({ path, headers: request.headers, body, message: body ? JSON.parse(body) : undefined });
    (answers.get(path) ?? (() => response.writeHead(204).end()))(response);
  };
  const server = certificate ? createHttpsServer(contentsOf(certificate), receive) : createServer(receive);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `${certificate ? 'https://localhost' : 'http://127.0.0.1'}:${portOf(server)}`,
    answers,
    at: (path: string) => requests.filter((request) => request.path === path),
    async close() {
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };
}

/** An SMTP server on loopback that wants a password. `mood` makes it refuse recipients, or never greet. */
export async function startMailServer(tls?: Certificate & { mode: 'smtps' | 'STARTTLS' }) {
  const [{ SMTPServer }, { default: PostalMime }] = await Promise.all([import('smtp-server'), import('postal-mime')]);
  const mails: (Email & { recipients: string[] })[] = [];
  const logins: { isEncrypted: boolean }[] = [];
  const state = { mood: 'willing' as 'willing' | 'refusing' | 'mute' };
  const waiting: (() => void)[] = [];
  const [user, password] = ['alerts@mail.example', 'p@ss word'];
  const server = new SMTPServer({
    ...(tls ? { ...contentsOf(tls), secure: tls.mode === 'smtps' } : { disabledCommands: ['STARTTLS'] }),
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 1,
    onConnect: (_, greet) => (state.mood === 'mute' ? void waiting.push(greet) : greet()),
    onAuth(given, { secure }, done) {
      logins.push({ isEncrypted: secure });
      if (given.username === user && given.password === password) done(null, { user });
      else done(new Error('Wrong password'));
    },
    onRcptTo: (_, __, done) =>
      done(state.mood === 'refusing' ? Object.assign(new Error('Mailbox is busy'), { responseCode: 450 }) : undefined),
    async onData(stream, { envelope }, done) {
      const recipients = envelope.rcptTo.map(({ address }) => address);
      mails.push({ ...(await PostalMime.parse(await buffer(stream))), recipients });
      done();
    },
  });
  // A client that is killed resets its connection.
  server.on('error', () => undefined);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const [scheme, host] = [tls?.mode === 'smtps' ? 'smtps' : 'smtp', tls ? 'localhost' : '127.0.0.1'];
  return {
    url: `${scheme}://${encodeURIComponent(user)}:${encodeURIComponent(password)}@${host}:${portOf(server.server)}`,
    /** Each time that a client sent a password. */
    logins,
    to: (address: string) => mails.filter(({ recipients }) => recipients.includes(address)),
    /** How many clients wait for a greeting. */
    waiting: () => waiting.length,
    become(mood: typeof state.mood) {
      state.mood = mood;
      if (mood !== 'mute') for (const greet of waiting.splice(0)) greet();
    },
    close: () => new Promise<void>((resolve) => server.close(resolve)),
  };
}

export type WebhookReceiver = Awaited<ReturnType<typeof startWebhookReceiver>>;
export type MailServer = Awaited<ReturnType<typeof startMailServer>>;
