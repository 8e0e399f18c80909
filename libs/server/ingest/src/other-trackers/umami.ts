import { DatabaseUnavailableError } from '@tidemark/database';
import { type CollectReply, EVENT_LIMITS } from '@tidemark/dto';
import { normalizeAddress } from '@tidemark/enrich';
import { z } from 'zod';
import type { Collector, Visit } from '../collect/collector';
import type { Endpoint } from '../collect/endpoint';
import { Refusal } from '../collect/refusal';
import { expecting, text } from '../event-schema';
import { flatProps } from './flat-props';
import { forward, parse } from './forward';

const TYPES = ['event', 'performance', 'engagement', 'error', 'identify'] as const;
const MAX_IN_BATCH = 500;

const optionalText = text.nullish();
const messageSchema = z.object(
  {
    type: z.enum(TYPES, expecting(`one of ${TYPES.join(', ')}`)),
    payload: z.looseObject(
      {
        website: text,
        hostname: optionalText,
        url: optionalText,
        referrer: optionalText,
        name: optionalText,
        message: optionalText,
        ip: optionalText,
        userAgent: optionalText,
        timestamp: z.coerce.number(expecting('seconds since 1970')).nullish(),
      },
      expecting('an object'),
    ),
  },
  expecting('an object with type and payload'),
);
const batchSchema = z
  .array(z.unknown(), expecting('a list'))
  .max(MAX_IN_BATCH, `must have at most ${MAX_IN_BATCH} entries`);

type Message = z.infer<typeof messageSchema>;

function bodyOf({ type, payload }: Message): object {
  const { name, data, message, stack, release, eventId, ttfb, fcp, lcp, inp, cls } = payload;
  if (type === 'performance') return { type, ttfb, fcp, lcp, inp, cls };
  if (type === 'engagement') return { type: 'leave' };
  if (type === 'error') return { type, id: eventId, message: `${name ?? 'Error'}: ${message ?? ''}`, stack, release };
  return name ? { type: 'custom', name, props: flatProps(data) } : { type: 'pageview' };
}

/** Umami's clients may give a path for a URL, and a server may give neither that nor a host. */
function placeOf({ payload: { hostname, url, referrer } }: Message, domain: string): object {
  const base = `https://${hostname || domain}`;
  const resolved = (link: string): string => (URL.canParse(link, base) ? new URL(link, base).href : link);
  return { url: resolved(url ?? ''), referrer: referrer && resolved(referrer) };
}

function ageOf({ type, payload: { timestamp } }: Message, { receivedAt }: Visit): number {
  const age = timestamp && type !== 'error' ? receivedAt - timestamp * 1000 : 0;
  if (age <= EVENT_LIMITS.ageMs) return Math.max(age, 0);
  throw new Refusal(400, 'payload.timestamp is over an hour ago. Bring history in with `tidemark import`.');
}

/** A server may report for its visitors. Its word on their address counts as a proxy's does. */
function visitorOf({ payload: { ip, userAgent } }: Message, visit: Visit): Visit {
  const address = visit.isTrusted && ip ? normalizeAddress(ip) : null;
  return { ...visit, ...(address && { address, country: undefined }), ...(userAgent && { userAgent }) };
}

/** `leadMs` moves the event back, which keeps the order of a batch whose events all arrive at one instant. */
async function send(collector: Collector, body: unknown, visit: Visit, leadMs = 0): Promise<CollectReply> {
  const message = parse(messageSchema, body);
  const { website } = message.payload;
  const site = await collector.findSite(website);
  if (!site) {
    const advice = 'Set it with `tidemark site edit DOMAIN --umami-id ID`.';
    throw new Refusal(400, `No site has the Umami website id ${JSON.stringify(website.slice(0, 64))}. ${advice}`);
  }
  // Tidemark keeps nothing about a person.
  if (message.type === 'identify') return { accepted: 0, dropped: 1 };
  const event = { ...bodyOf(message), ...placeOf(message, site.domain), age: ageOf(message, visit) + leadMs };
  return forward(collector, site.domain, event, visitorOf(message, visit));
}

/** `POST /api/send` */
export const umamiSend: Endpoint = async (collector, body, visit) => ({
  status: 200,
  body: await send(collector, body, visit),
});

/** `POST /api/batch`, in which each message succeeds or fails alone. */
export const umamiBatch: Endpoint = async (collector, body, visit) => {
  const messages = parse(batchSchema, body);
  const size = messages.length;
  const outcomes = await Promise.allSettled(
    messages.map((message, index) => send(collector, message, visit, size - 1 - index)),
  );
  const isNothingStored = outcomes.every(({ status }) => status === 'rejected');
  const details = outcomes.flatMap((outcome, index) => {
    if (outcome.status === 'fulfilled') return [];
    const error: unknown = outcome.reason;
    // With nothing stored, the sender can safely be asked to send the whole batch again.
    if (error instanceof Refusal && !(error.retryAfterSeconds && isNothingStored))
      return { index, response: { error: error.message } };
    if (error instanceof DatabaseUnavailableError && !isNothingStored)
      return { index, response: { error: 'The database is not available.' } };
    throw error;
  });
  return { status: 200, body: { size, processed: size - details.length, errors: details.length, details } };
};
