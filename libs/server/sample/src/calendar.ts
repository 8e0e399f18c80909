import { fromDayNumber } from '@tidemark/dto';
import { Random } from './random';

// The site's stories come round every four weeks, each time a little different. They hang on the calendar and not
// on today, so that the past never changes, and still any 30 days have something to show.
const CYCLE_DAYS = 28;
/** Day 4 after 1970-01-01 was a Monday, which makes every cycle start on one. */
const FIRST_MONDAY = 4;

const WEEKDAY_TRAFFIC = [1.1, 1.2, 1.18, 1.12, 0.98, 0.58, 0.62];
const SPIKE_DECAY = [1, 0.45, 0.14, 0.05];
const NEWSLETTER_DECAY = [0.16, 0.06, 0.02];
const STREAMS = { cycle: -1, day: -2 };

export interface DayPlan {
  /** Visitors who come in the usual ways. Like the two below, as a multiple of an ordinary day's. */
  regular: number;
  spike: { share: number; isFirstDay: boolean; story: number };
  newsletter: { share: number; campaign: string };
  /** How many times longer than usual the server takes. */
  slowdown: number;
  release: string;
  /** Which bug the release has, if it has one, as a number that grows with each. */
  regression?: number;
}

export function planDay(seed: number, day: number): DayPlan {
  const cycle = Math.floor((day - FIRST_MONDAY) / CYCLE_DAYS);
  const cycleStart = FIRST_MONDAY + cycle * CYCLE_DAYS;
  const dayOfCycle = day - cycleStart;
  const random = new Random(seed, STREAMS.cycle, cycle);

  const spikeAge = dayOfCycle - random.oneOf([1, 2, 3]);
  const spikeSize = cycle % 4 === 0 ? random.between(3.5, 5) : random.between(1, 1.8);
  const slowAge = dayOfCycle - 7;
  const isSlow = slowAge >= 0 && slowAge < (cycle % 2 === 0 ? 7 : 2);
  const newsletterAge = dayOfCycle - 15;
  // A buggy release goes out on the fourth Monday, and its fix a few days later.
  const releaseDays = [0, 14, 21, 21 + random.oneOf([3, 4])];
  const releaseDay = releaseDays.findLast((start) => start <= dayOfCycle) ?? 0;

  const daily = new Random(seed, STREAMS.day, day);
  return {
    regular: daily.around(WEEKDAY_TRAFFIC[dayOfCycle % 7] ?? 1, 0.06),
    spike: { share: spikeSize * (SPIKE_DECAY[spikeAge] ?? 0), isFirstDay: spikeAge === 0, story: cycle },
    newsletter: { share: NEWSLETTER_DECAY[newsletterAge] ?? 0, campaign: `news-${fromDayNumber(cycleStart + 15)}` },
    slowdown: isSlow ? daily.between(5.5, 9) : daily.around(1, 0.05),
    release: fromDayNumber(cycleStart + releaseDay).replaceAll('-', '.'),
    regression: releaseDay === 21 ? cycle : undefined,
  };
}
