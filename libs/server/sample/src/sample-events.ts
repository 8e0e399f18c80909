import { DAY_MS, type EventRecord } from '@tidemark/dto';
import { type Arrival, newsletterArrival, regularArrival, spikeArrival } from './arrivals';
import { type Person, pickPerson, pickTimeOfDay } from './audience';
import { type DayPlan, planDay } from './calendar';
import { Random } from './random';
import { playVisit, type TimedEvent } from './visit';

export interface SampleOptions {
  now: number;
  /** How many calendar days, today included. 13 months by default. */
  days?: number;
  /** About how many an ordinary day has by now. Earlier days have fewer. */
  pageviewsPerDay?: number;
  seed?: number;
}

const PAGES_PER_VISIT = 2.35;
/** Later on the same day, which makes a second session of one visitor. */
const CHANCE_TO_RETURN = 0.07;
const YEARLY_GROWTH = 2.2;
const MINUTE_MS = 60_000;
/** A site this small is often empty for minutes, so the last half hour gets a visit in every slot. */
const LIVE = { slotMs: 2 * MINUTE_MS, slots: 15 };

/** Visitors who come the same way. Each is named by a number, which alone decides what they do that day. */
interface Crowd {
  numbers: number[];
  arrive(random: Random, plan: DayPlan): Arrival;
  timeOfDay(random: Random, person: Person, number: number): number;
}

/**
 * Made-up traffic up to `now`, in time order. An id always stands for the same event. Growth comes from taking fewer
 * of a day's visitors the older it is, so a later call gives a part of what an earlier one gave, and the time since.
 */
export function* sampleEvents({
  now,
  days = 397,
  pageviewsPerDay = 460,
  seed = 1,
}: SampleOptions): Generator<EventRecord> {
  const today = Math.floor(now / DAY_MS);
  for (let day = today - days + 1; day <= today; day++) {
    const plan = planDay(seed, day);
    const usualVisits = (pageviewsPerDay / PAGES_PER_VISIT) * YEARLY_GROWTH ** ((day - today) / 365);
    const crowds = [...crowdsOf(plan, usualVisits), liveCrowd(day, now)];
    const end = Math.min(now, (day + 1) * DAY_MS - 1);
    const events = crowds.flatMap((crowd, index) => playCrowd(crowd, [seed, day, index], plan));
    for (const { time, event } of events.sort((a, b) => a.time - b.time)) if (time <= end) yield event;
  }
}

function crowdsOf({ regular, spike, newsletter }: DayPlan, usualVisits: number): Crowd[] {
  const numbered = (share: number): number[] => [...Array(Math.round(share * usualVisits)).keys()];
  return [
    { numbers: numbered(regular), arrive: regularArrival, timeOfDay: pickTimeOfDay },
    { numbers: numbered(newsletter.share), arrive: newsletterArrival, timeOfDay: pickTimeOfDay },
    {
      numbers: numbered(spike.share),
      arrive: spikeArrival,
      // The link goes up at 13:00 and is at its busiest soon after.
      timeOfDay: spike.isFirstDay ? (random) => (DAY_MS / 24) * (13 + 11 * random.next() ** 1.5) : pickTimeOfDay,
    },
  ];
}

function liveCrowd(day: number, now: number): Crowd {
  const current = Math.floor((now - day * DAY_MS) / LIVE.slotMs);
  const slots = Array.from({ length: LIVE.slots }, (_, age) => current - age);
  return {
    numbers: slots.filter((slot) => slot >= 0 && slot < DAY_MS / LIVE.slotMs),
    arrive: regularArrival,
    timeOfDay: (random, _, slot) => (slot + random.next()) * LIVE.slotMs,
  };
}

function playCrowd(crowd: Crowd, keys: [seed: number, day: number, crowd: number], plan: DayPlan): TimedEvent[] {
  const [, day] = keys;
  return crowd.numbers.flatMap((number) => {
    const random = new Random(...keys, number);
    const person = pickPerson(random);
    const start = day * DAY_MS + crowd.timeOfDay(random, person, number);
    const key = ['sample', ...keys, number].join('-');
    const first = playVisit(random, { key, visitor: key, person, arrival: crowd.arrive(random, plan), start }, plan);
    if (!random.chance(CHANCE_TO_RETURN)) return first;
    const back = Math.max(...first.map(({ time }) => time)) + (45 + 240 * random.next()) * MINUTE_MS;
    const again = { key: `${key}-again`, visitor: key, person, arrival: regularArrival(random), start: back };
    return [...first, ...playVisit(random, again, plan)];
  });
}
