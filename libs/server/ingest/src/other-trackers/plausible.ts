import { z } from 'zod';
import type { Collector, Visit } from '../collect/collector';
import type { Endpoint } from '../collect/endpoint';
import { Refusal } from '../collect/refusal';
import { expecting, text } from '../event-schema';
import { flatProps } from './flat-props';
import { forward, parse } from './forward';

const MAX_DOMAINS = 10;

/** The script sends short names, and the Events API long ones. */
function spelledOut(body: Record<string, unknown>): object {
  return {
    name: body['n'] ?? body['name'],
    url: body['u'] ?? body['url'],
    domain: body['d'] ?? body['domain'],
    referrer: body['r'] ?? body['referrer'],
    props: body['p'] ?? body['props'] ?? body['m'] ?? body['meta'],
    revenue: body['$'] ?? body['revenue'],
  };
}

/** Older scripts send objects as JSON within the JSON. */
function objectIn(value: unknown): object | undefined {
  try {
    const parsed: unknown = typeof value === 'string' ? JSON.parse(value) : value;
    return typeof parsed === 'object' && parsed !== null ? parsed : undefined;
  } catch {
    return undefined;
  }
}

const domains = text
  .transform((list) => list.split(','))
  .refine((list) => list.length <= MAX_DOMAINS, `must name at most ${MAX_DOMAINS} sites`);

const anyBody = z.record(z.string(), z.unknown(), expecting('an object'));
const requestSchema = z.object({
  name: text,
  url: text,
  domain: domains,
  referrer: text.nullish(),
  props: z.unknown().transform(objectIn),
  revenue: z.unknown().transform(objectIn),
});

function translate({ name, url, referrer, props, revenue }: z.infer<typeof requestSchema>): object {
  if (name === 'pageview') return { type: 'pageview', url, referrer };
  // Sent when the page is left, hidden or loses the focus.
  if (name === 'engagement' || name === 'pageleave') return { type: 'leave', url };
  return { type: 'custom', url, name, props: flatProps({ revenue, ...props }) };
}

/** Stores the event for each site that it names, and counts those that did not take it. */
async function deliver(collector: Collector, names: string[], event: object, visit: Visit): Promise<number> {
  const found = await Promise.all(names.map((name) => collector.findSite(name)));
  const sites = new Set(found.flatMap((site) => site?.domain ?? []));
  if (sites.size === 0) throw new Refusal(404, `There is no site ${JSON.stringify(names.join().slice(0, 253))}.`);
  const replies = await Promise.all([...sites].map((site) => forward(collector, site, event, visit)));
  return found.filter((site) => !site).length + replies.filter(({ dropped }) => dropped).length;
}

/** `POST /api/event` */
export const plausibleEvent: Endpoint = async (collector, body, visit) => {
  const request = parse(requestSchema, spelledOut(parse(anyBody, body)));
  const dropped = await deliver(collector, request.domain, translate(request), visit);
  return { status: 202, body: {}, headers: dropped ? { 'X-Plausible-Dropped': dropped } : undefined };
};
