import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { DatabaseUnavailableError } from '@tidemark/database';
import { countryFromHeaders } from '@tidemark/enrich';
import { errorReference } from '@tidemark/graphql';
import { type Collector, type Endpoint, Refusal, type Visit } from '@tidemark/ingest';
import type { Logger } from 'pino';
import { readJsonBody } from './json-body';
import { type ProxySettings, senderOf } from './proxies';
import type { ProxyWatch } from './proxy-watch';
import { within } from './within';

const MAX_WAIT_MS = 10_000;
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

type Route = (endpoint: Endpoint, request: IncomingMessage, response: ServerResponse) => void;

/** Answers /collect and the paths of other trackers. It stands in front of Express, whose routing costs more than storing an event. */
export function collectRoute(collector: Collector, proxies: ProxySettings, watch: ProxyWatch, log: Logger): Route {
  let outageLoggedAt = 0;

  function visitOf(request: IncomingMessage): Visit {
    const sender = senderOf(request, proxies);
    const { address, isBehindTrustedProxy, isTrusted } = sender;
    watch.observe(request, sender);
    const country = isBehindTrustedProxy ? countryFromHeaders(request.headers) : undefined;
    return { receivedAt: Date.now(), address, userAgent: request.headers['user-agent'] ?? '', country, isTrusted };
  }

  function refuseInOutage(response: ServerResponse, { message }: DatabaseUnavailableError): void {
    if (Date.now() - outageLoggedAt > OUTAGE_LOG_MS) {
      outageLoggedAt = Date.now();
      log.error(`Events are being refused. ${message}`);
    }
    refuse(response, databaseAway());
  }

  function fail(response: ServerResponse, error: unknown): void {
    if (error instanceof Refusal) refuse(response, error);
    else if (error instanceof DatabaseUnavailableError) refuseInOutage(response, error);
    else reply(response, 500, { error: errorReference(log, error, response).message });
  }

  async function collect(endpoint: Endpoint, request: IncomingMessage, response: ServerResponse): Promise<void> {
    // A socket that has closed no longer tells its address, and a page that sent a beacon may be gone at once.
    const visit = visitOf(request);
    const body = await readJsonBody(request);
    const answer = await within(MAX_WAIT_MS, endpoint(collector, body, visit), databaseAway);
    reply(response, answer.status, answer.body, answer.headers);
  }

  return (endpoint, request, response) => {
    if (request.method === 'POST')
      collect(endpoint, request, response).catch((error: unknown) => fail(response, error));
    else if (request.method === 'OPTIONS') response.writeHead(204, PREFLIGHT).end();
    else reply(response, 405, { error: 'Send events with POST.' }, { Allow: 'POST, OPTIONS' });
  };
}
