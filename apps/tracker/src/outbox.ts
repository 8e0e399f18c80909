import type { CollectRequest, PageEvent } from '@tidemark/dto';
import { explain, guard } from './guard';
import { MAX_BODY } from './limits';
import { settings } from './settings';

type Entry = [event: PageEvent, time: number];

const BATCH_MS = 200;
const RETRY_MS = 1000;
const GIVE_UP_MS = 300_000;
const MAX_WAITING = 500;

const waiting: Entry[] = [];
let timer: number | undefined;
let failing: boolean;

const ageOf = ([, time]: Entry): number => Math.max(Date.now() - time, 0);

const wait = (entry: Entry, delay: number): void => {
  if (waiting.length >= MAX_WAITING) {
    explain('queue full');
    return;
  }
  waiting.push(entry);
  timer ||= setTimeout(flush, delay);
};

const send = async (batch: Entry[], asBeacon?: boolean): Promise<void> => {
  const body = JSON.stringify({
    site: settings.site,
    events: batch.map((entry) => ({ ...entry[0], age: ageOf(entry) })),
  } satisfies Partial<CollectRequest>);
  if (body.length > MAX_BODY && batch[1]) {
    void send(batch.splice(0, batch.length / 2), asBeacon);
    return send(batch, asBeacon);
  }
  try {
    // A beacon's failure cannot be seen, so it is not trusted with events while sends fail.
    if (asBeacon && !failing && navigator.sendBeacon(settings.endpoint, body)) return;
    const response = await fetch(settings.endpoint, { method: 'POST', body, keepalive: true, credentials: 'omit' });
    explain(await response.text());
    failing = response.status === 429 || response.status >= 500;
  } catch (error) {
    explain(error);
    failing = true;
  }
  // To wait as long as the event is old doubles each pause.
  if (failing) for (const entry of batch) if (ageOf(entry) < GIVE_UP_MS) wait(entry, ageOf(entry) + RETRY_MS);
};

export const flush = guard((asBeacon?: boolean): void => {
  clearTimeout(timer);
  timer = 0;
  if (waiting[0]) void send(waiting.splice(0), asBeacon);
});

export const post = (event: PageEvent): void => wait([event, Date.now()], BATCH_MS);
