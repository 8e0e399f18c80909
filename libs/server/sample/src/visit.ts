import { type EventBody, type EventRecord, THRESHOLDS } from '@tidemark/dto';
import type { Arrival } from './arrivals';
import type { Person } from './audience';
import type { DayPlan } from './calendar';
import { meetBug } from './bugs';
import type { Random } from './random';
import { ORIGIN, type Page, pickPage } from './site';
import { measureLoad } from './speed';

const MAX_PAGES = 15;
/** Well within the gap that would split the visit into two sessions. */
const MAX_READING_MS = 20 * 60_000;

const PLANS = [
  { plan: 'Solo', amount: 9, weight: 55 },
  { plan: 'Team', amount: 39, weight: 37 },
  { plan: 'Business', amount: 129, weight: 8 },
];

export interface Visit {
  /** Starts the ids of its events. */
  key: string;
  visitor: string;
  person: Person;
  arrival: Arrival;
  start: number;
}

export interface TimedEvent {
  time: number;
  event: EventRecord;
}

/** Walks one person through the site. */
export function playVisit(
  random: Random,
  { key, visitor, person, arrival, start }: Visit,
  plan: DayPlan,
): TimedEvent[] {
  const events: TimedEvent[] = [];
  let { page, referrer } = arrival;
  let url = ORIGIN + encodeURI(page.path) + (arrival.query ?? '');
  let opened = Math.floor(start);

  const record = (delay: number, body: EventBody): void => {
    const time = opened + Math.round(delay);
    const at = new Date(time).toISOString();
    events.push({
      time,
      event: { id: `${key}-${events.length}`, at, visitor, url, referrer, ...person.traits, ...body },
    });
  };

  for (let pages = 1; ; pages++) {
    const timings = measureLoad(random, page, person, { slowdown: plan.slowdown, isCached: pages > 1 });
    const bug = meetBug(random, page, person, plan);
    const action = act(random, page);
    const reading = Math.min(random.around(page.readingSeconds * 1000, 0.8), MAX_READING_MS);
    const stay = Math.round(timings.loadTime + reading);

    record(0, { type: 'pageview' });
    if (bug) record(timings.lcp, bug);
    if (action) record(timings.loadTime + reading / 2, action);
    // Some pages are closed before they can report.
    if (random.chance(0.88)) record(stay, timings);
    if (pages === MAX_PAGES || !random.chance(chanceToGoOn(page, timings.lcp, !!bug))) {
      if (random.chance(0.85)) record(stay, { type: 'leave' });
      return events;
    }
    referrer = ORIGIN + encodeURI(page.path);
    page = pickPage(random, page.next);
    url = ORIGIN + encodeURI(page.path);
    opened += stay + 50;
  }
}

function chanceToGoOn(page: Page, lcp: number, metBug: boolean): number {
  const patience = Math.min(1, ((THRESHOLDS.lcp.good * 0.8) / lcp) ** 0.55);
  return (1 - page.exitRate) * patience * (metBug ? 0.6 : 1);
}

function act(random: Random, page: Page): EventBody | undefined {
  switch (page.section) {
    case 'welcome':
      return {
        type: 'custom',
        name: 'Sign up',
        props: { method: random.oneOf(['email', 'email', 'Google', 'Microsoft']) },
      };
    case 'thanks': {
      const { plan, amount } = random.pick(PLANS);
      return { type: 'custom', name: 'Purchase', props: { plan, amount, currency: 'USD' } };
    }
    case 'features':
      return random.chance(0.12) ? { type: 'custom', name: 'Play tour' } : undefined;
    case 'blog':
      return random.chance(0.02) ? { type: 'custom', name: 'Subscribe' } : undefined;
    default:
      return undefined;
  }
}
