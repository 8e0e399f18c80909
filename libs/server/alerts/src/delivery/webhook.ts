import { createHmac } from 'node:crypto';
import { lookup } from 'node:dns';
import { request as httpRequest } from 'node:http';
import { request as httpsRequest } from 'node:https';
import type { LookupFunction } from 'node:net';
import type { AlertMessage } from '@tidemark/dto';
import type { Channels } from './channels';
import { mayReach, privateAddressError, refuseLiteralAddress } from './private-addresses';
import { explainTlsError } from './tls-errors';

/** The socket connects to the very addresses that were judged, so a name cannot answer one way and then another. */
function guardedLookup({ allowsPrivate }: Channels): LookupFunction {
  return (host, options, callback) =>
    lookup(host, { ...options, all: true }, (error, found) => {
      if (error) return callback(error, []);
      const allowed = found.filter(({ address }) => mayReach(address, allowsPrivate));
      const [first] = allowed;
      if (!first) return callback(privateAddressError(host), []);
      return options.all ? callback(null, allowed) : callback(null, first.address, first.family);
    });
}

/** As the Standard Webhooks specification has it, so that its libraries can verify them. */
function signedHeaders(id: string, body: string, secret: string): Record<string, string> {
  const timestamp = String(Math.floor(Date.now() / 1000));
  const key = Buffer.from(secret.replace(/^whsec_/, ''), 'base64');
  const signature = createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64');
  return { 'webhook-id': id, 'webhook-timestamp': timestamp, 'webhook-signature': `v1,${signature}` };
}

export async function postWebhook(
  channels: Channels,
  target: { url: string; secret: string },
  message: AlertMessage,
  signal: AbortSignal,
): Promise<void> {
  const url = new URL(target.url);
  refuseLiteralAddress(url, channels.allowsPrivate);
  // Chat services show `text` and act on markup in it, so it holds nothing of a visitor's.
  const body = JSON.stringify({ ...message, text: [message.title, message.url].filter(Boolean).join('\n') });
  const headers = {
    'content-type': 'application/json',
    'user-agent': 'Tidemark',
    ...signedHeaders(message.id, body, target.secret),
  };
  const options = { method: 'POST', headers, signal, agent: false, lookup: guardedLookup(channels) };
  const status = await new Promise<number>((resolve, reject) => {
    (url.protocol === 'https:' ? httpsRequest : httpRequest)(url, options, (response) => {
      resolve(response.statusCode ?? 0);
      // The answer's body is never read, let alone shown.
      response.destroy();
    })
      .on('error', reject)
      .on('close', () => reject(new Error('The receiver closed the connection without an answer.')))
      .end(body);
  }).catch((error: unknown) => {
    throw explainTlsError(error, 'The receiver', 'http');
  });
  if (status >= 200 && status < 300) return;
  const isRedirect = status >= 300 && status < 400;
  throw new Error(`The receiver answered ${status}${isRedirect ? ', a redirect, which is not followed' : ''}.`);
}
