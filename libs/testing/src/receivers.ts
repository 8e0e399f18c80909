import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders, type ServerResponse } from 'node:http';
import type { AddressInfo, Server } from 'node:net';
import { buffer, text } from 'node:stream/consumers';
import type { Email } from 'postal-mime';

const portOf = (server: Server) => (server.address() as AddressInfo).port;

export interface WebhookRequest {
  path: string;
  headers: IncomingHttpHeaders;
  body: string;
  message: any;
}

/** A webhook receiver on loopback. It answers 204 on each path for which `answers` has nothing else. */
export async function startWebhookReceiver() {
  const requests: WebhookRequest[] = [];
  const answers = new Map<string, (response: ServerResponse) => unknown>();
  const server = createServer(async (request, response) => {
    const [path, body] = [request.url!, await text(request)];
    requests.push({ path, headers: request.headers, body, message: body ? JSON.parse(body) : undefined });
    (answers.get(path) ?? (() => response.writeHead(204).end()))(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${portOf(server)}`,
    answers,
    at: (path: string) => requests.filter((request) => request.path === path),
    async close() {
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };
}

/** An SMTP server on loopback that wants a password. `mood` makes it refuse recipients, or never greet. */
export async function startMailServer() {
  const [{ SMTPServer }, { default: PostalMime }] = await Promise.all([import('smtp-server'), import('postal-mime')]);
  const mails: (Email & { recipients: string[] })[] = [];
  const state = { mood: 'willing' as 'willing' | 'refusing' | 'mute' };
  const waiting: (() => void)[] = [];
  const [user, password] = ['alerts@mail.example', 'p@ss word'];
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 1,
    onConnect: (_, greet) => (state.mood === 'mute' ? void waiting.push(greet) : greet()),
    onAuth: (given, _, done) =>
      given.username === user && given.password === password ? done(null, { user }) : done(new Error('Wrong password')),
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
  return {
    url: `smtp://${encodeURIComponent(user)}:${encodeURIComponent(password)}@127.0.0.1:${portOf(server.server)}`,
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
