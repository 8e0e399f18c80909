import { EVENT_LIMITS, EVENT_TYPES } from '@tidemark/dto';
import { z } from 'zod';
import { type EventUrl, parseUrl } from './event-url';

export const expecting = (what: string): { error: (issue: { input?: unknown }) => string } => ({
  error: ({ input }) => (input === undefined ? 'is missing' : `must be ${what}`),
});

export const text = z.string(expecting('text'));

/** Programs that write ids as numbers mean the same ids. */
const opaque = z
  .union([z.string(), z.int()], expecting('text'))
  .transform(String)
  .refine((value) => value !== '', 'must not be empty');

const id = opaque.refine(
  (value) => value.length <= EVENT_LIMITS.id || Array.from(value).length <= EVENT_LIMITS.id,
  `must have at most ${EVENT_LIMITS.id} characters`,
);

const url = text.transform((value, context) => {
  const parsed = parseUrl(value);
  if (parsed?.protocol === 'https:' || parsed?.protocol === 'http:') return parsed;
  context.issues.push({ code: 'custom', message: 'must be an http or https URL', input: value });
  return z.NEVER;
});

/** A referrer that cannot be read costs the referrer, not the event. */
const referrer = text.nullish().transform((value) => (value ? parseUrl(value) : undefined));

// Not z.number(): 1e999 reads as Infinity, which is merely over the limit.
const amount = z.custom<number>((value) => typeof value === 'number' && value >= 0, expecting('a number, 0 or more'));
const measure = amount.nullish();

const props = z
  .record(
    z.string(),
    z.union([z.string(), z.number(), z.boolean(), z.null()], expecting('text, a number, true, false or null')),
    expecting('a flat object'),
  )
  .refine((value) => Object.keys(value).length <= EVENT_LIMITS.props, `must have at most ${EVENT_LIMITS.props} keys`);

const attribution = z.object(
  {
    lcpElement: text.nullish(),
    inpElement: text.nullish(),
    clsElement: text.nullish(),
    lcpPhases: z
      .object({ ttfb: amount, loadDelay: amount, loadDuration: amount, renderDelay: amount }, expecting('an object'))
      .nullish(),
  },
  expecting('an object'),
);

const BODIES = [
  z.object({ type: z.literal(['pageview', 'leave']) }),
  z.object({
    type: z.literal('performance'),
    loadTime: measure,
    ttfb: measure,
    fcp: measure,
    lcp: measure,
    inp: measure,
    cls: measure,
    attribution: attribution.nullish(),
  }),
  z.object({ type: z.literal('error'), message: text, stack: text.nullish(), release: text.nullish() }),
  z.object({
    type: z.literal('custom'),
    name: text.regex(/[^\s\p{Cc}]/u, 'must not be empty'),
    props: props.nullish(),
  }),
] as const;

const UNKNOWN_TYPE = {
  error: ({ code }: { code?: string }) =>
    code === 'invalid_type' ? 'must be an object' : `must be one of ${EVENT_TYPES.join(', ')}`,
};

export type CheckedBody = z.infer<(typeof BODIES)[number]>;
export type CheckedEvent = CheckedBody & { id: string; url: EventUrl; referrer?: EventUrl | undefined };

function eventWith<Shape extends z.ZodRawShape>(shape: Shape): z.ZodType<CheckedEvent & z.infer<z.ZodObject<Shape>>> {
  const [first, ...others] = BODIES.map((body: z.ZodObject) => body.extend({ id, url, referrer, ...shape }));
  return z.discriminatedUnion('type', [first as z.ZodObject, ...others], UNKNOWN_TYPE) as unknown as z.ZodType<never>;
}

export const collectRequestSchema = z.compile(
  z.object(
    {
      site: text,
      events: z.array(eventWith({ age: z.number(expecting('a number')).nullish() }), expecting('a list')),
    },
    expecting('an object with site and events'),
  ),
);

export type CheckedRequest = z.infer<typeof collectRequestSchema>;

const LAST_INSTANT = Date.parse('9999-01-01');

export const eventRecordSchema = z.compile(
  eventWith({
    at: z.iso
      .datetime({ offset: true, ...expecting('an ISO 8601 instant, such as 2026-03-01T12:00:00Z') })
      .transform((value) => Date.parse(value))
      .refine((instant) => instant >= 0 && instant < LAST_INSTANT, 'must lie in the years 1970 to 9998'),
    visitor: opaque,
    country: text.regex(/^\s*([a-z]{2})?\s*$/i, 'must be a two-letter ISO 3166 code').nullish(),
    browser: text.nullish(),
    os: text.nullish(),
    device: text.nullish(),
  }),
);

/** The first error, as in "events[2].url must be an http or https URL". `whole` names what was checked. */
export function causeOf({ issues: [issue] }: z.ZodError, whole: string): string {
  const place = shortPath(issue?.path ?? []);
  return `${place || whole} ${issue?.message ?? 'is not valid'}`;
}

/** A key of props is untrusted text, of any length. */
function shortPath(path: PropertyKey[]): string {
  return z.core.toDotPath(path.map((step) => (typeof step === 'string' ? step.slice(0, 40) : step)));
}
