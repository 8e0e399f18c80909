import type { IncomingMessage, OutgoingHttpHeaders, RequestListener, ServerResponse } from 'node:http';
import { DatabaseUnavailableError } from '@tidemark/database';
import { countryFromHeaders } from '@tidemark/enrich';
import { errorReference } from '@tidemark/graphql';
import { type Collector, Refusal, type Visit } from '@tidemark/ingest';
import type { Logger } from 'pino';
import { readJsonBody } from './json-body';
import { looksForwarded, senderOf, type TrustsProxy } from './proxies';
import { within } from './within';

const MOST_WAIT_MS = 10_000;
const OUTAGE_LOG_MS = 10_000;

const PREFLIGHT = {
  'Access-Control-Allow-Origin': '*',
  'Access-Control-Allow-Methods': 'POST',
  'Access-Control-Allow-Headers': '*',
  'Access-Control-Max-Age': '86400',
};

const databaseAway = (): Refusal => new Refusal(503, 'The database is not available.', 5);

function reply(response: ServerResponse, status: number, body: object, headers?: OutgoingHttpHeaders): void {
  const json = JSON.stringify(body);
  response.writeHead(status, {
    'Content-Type': 'application/json',
    'Content-Length': Buffer.byteLength(json),
    'Access-Control-Allow-Origin': '*',
    ...headers,
  });
  response.end(json);
}

function refuse(response: ServerResponse, { status, message, retryAfterSeconds }: Refusal): void {
  const retry = { 'Retry-After': retryAfterSeconds, 'Access-Control-Expose-Headers': 'Retry-After' };
  reply(response, status, { error: message }, retryAfterSeconds ? retry : {});
}

/** Answers /collect. It stands in front of Express, whose routing costs more than storing an event. */
export function collectRoute(collector: Collector, trustsProxy: TrustsProxy | undefined, log: Logger): RequestListener {
  let hasWarnedOfProxy = false;
  let outageLoggedAt = 0;

  function visitOf(request: IncomingMessage): Visit {
    const { address, isBehindTrustedProxy } = senderOf(request, trustsProxy);
    if (!isBehindTrustedProxy && !hasWarnedOfProxy && looksForwarded(request)) {
      hasWarnedOfProxy = true;
      log.warn('Events arrive through a proxy that is not trusted, so its visitors count as one. Set TRUST_PROXY.');
    }
    const country = isBehindTrustedProxy ? countryFromHeaders(request.headers) : undefined;
    return { receivedAt: Date.now(), address, userAgent: request.headers['user-agent'] ?? '', country };
  }

  function fail(response: ServerResponse, error: unknown): void {
    if (error instanceof Refusal) return refuse(response, error);
    if (!(error instanceof DatabaseUnavailableError))
      return reply(response, 500, { error: errorReference(log, error, response).message });
    if (Date.now() - outageLoggedAt > OUTAGE_LOG_MS) {
      outageLoggedAt = Date.now();
      log.error(`Events are being refused. ${error.message}`);
    }
    refuse(response, databaseAway());
  }

  async function collect(request: IncomingMessage, response: ServerResponse): Promise<void> {
    // A socket that has closed no longer tells its address, and a page that sent a beacon may be gone at once.
    const visit = visitOf(request);
    const body = await readJsonBody(request);
    reply(response, 202, await within(MOST_WAIT_MS, collector.collect(body, visit), databaseAway));
  }

  return (request, response) => {
    if (request.method === 'POST') collect(request, response).catch((error: unknown) => fail(response, error));
    else if (request.method === 'OPTIONS') response.writeHead(204, PREFLIGHT).end();
    else reply(response, 405, { error: 'Send events with POST.' }, { Allow: 'POST, OPTIONS' });
  };
}
