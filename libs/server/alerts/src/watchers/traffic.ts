import { Calendar } from '@tidemark/calendar';
import { counted, dayInWords, grouped, lastHours } from '../words';
import { daySpanOf } from '@tidemark/events';
import { judgeLevel } from './level';
import { hoursBefore, totalsOf, type Watch, type Watcher } from './watcher';

const WEEKS_BACK = [1, 2, 3, 4];
const MIN_WEEKS = 2;
/** Chance alone moves a count of n by about its square root. A change must be this many times that. */
const BEYOND_CHANCE = 3;

interface Visitors {
  current: number;
  usual: number;
  reading: string;
}

/** Unlike a mean, it is not thrown by one week's spike or outage. */
function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? 0) + (sorted[sorted.length >> 1] ?? 0)) / 2;
}

/** The latest hours against the same hours, by the site's clock, of the same weekday in past weeks. */
async function compareVisitors({ database, reports, site, alert, now }: Watch): Promise<Visitors | undefined> {
  const { hours = 1 } = alert.rule;
  const calendar = Calendar.of(site.timezone);
  const today = calendar.dayOf(now);
  const firstDay = (await database.read((tx) => daySpanOf(tx, site.id)))?.first ?? today;
  // The site's first day was only partly counted.
  const earlier = WEEKS_BACK.map((weeks) =>
    hoursBefore(site, calendar.sameTimeOn(today - 7 * weeks, now), hours),
  ).filter(({ start }) => start > firstDay);
  if (earlier.length < MIN_WEEKS) return undefined;

  const totals = await totalsOf(reports, 'traffic', [hoursBefore(site, now, hours), ...earlier]);
  const [current = 0, ...past] = totals.map(({ visitors }) => visitors);
  const usual = median(past);
  const weekday = dayInWords(today, { weekday: 'long' });
  const reading = `${counted(current, 'visitor')} in ${lastHours(hours)}, against a usual ${grouped(usual)} at this time on a ${weekday}.`;
  return { current, usual, reading };
}

function trafficWatcher(
  started: string,
  judge: (visitors: Visitors, share: number, minimum: number) => { isBad: boolean; isHealthy: boolean },
): Watcher {
  return async (watch) => {
    const visitors = await compareVisitors(watch);
    if (!visitors) return { reading: 'Waiting for two weeks of traffic to compare with.', news: [] };
    const { percent = 0, minimum = 1 } = watch.alert.rule;
    const { domain } = watch.site;
    return judgeLevel(watch, {
      ...judge(visitors, percent / 100, minimum),
      reading: visitors.reading,
      titles: { started: `${started} on ${domain}`, recovered: `Traffic on ${domain} is back to usual` },
      url: watch.link('overview'),
    });
  };
}

const isBeyondChance = ({ current, usual }: Visitors): boolean =>
  Math.abs(current - usual) >= BEYOND_CHANCE * Math.sqrt(current + usual);

export const watchForSpike = trafficWatcher('Traffic spike', (visitors, share, minimum) => {
  const { current, usual } = visitors;
  return {
    isBad: current >= minimum && current >= usual * (1 + share) && isBeyondChance(visitors),
    isHealthy: current < minimum / 2 || current <= usual * (1 + share / 2),
  };
});

export const watchForDrop = trafficWatcher('Traffic drop', (visitors, share, minimum) => {
  const { current, usual } = visitors;
  return {
    isBad: usual >= minimum && current <= usual * (1 - share) && isBeyondChance(visitors),
    // A night on which nobody is expected does not show that a broken site is fixed.
    isHealthy: current > 0 && current >= usual * (1 - share / 2),
  };
});
