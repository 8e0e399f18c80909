import { randomUUID } from 'node:crypto';
import type { CollectReply } from '@tidemark/dto';
import type { z } from 'zod';
import type { Collector, Visit } from '../collect/collector';
import { Refusal } from '../collect/refusal';
import { causeOf } from '../event-schema';

/** Reads as much of another tracker's request as it takes to translate it. The collector checks the rest. */
export function parse<Parsed>(schema: z.ZodType<Parsed>, body: unknown): Parsed {
  const result = schema.safeParse(body);
  if (result.error) throw new Refusal(400, causeOf(result.error, 'The body'));
  return result.data;
}

/** Hands one translated event to the collector. Other trackers seldom give ids, and never send an event again. */
export async function forward(collector: Collector, site: string, event: object, visit: Visit): Promise<CollectReply> {
  const { id = randomUUID() } = event as { id?: unknown };
  try {
    return await collector.collect({ site, events: [{ ...event, id }] }, visit);
  } catch (error) {
    // The sender knows of no list of events.
    if (error instanceof Refusal) error.message = error.message.replace(/^events\[0\]\./, '');
    throw error;
  }
}
