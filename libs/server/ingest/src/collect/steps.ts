import { type DropReason, fromDayNumber, isOwnHost } from '@tidemark/dto';
import { isBot } from '@tidemark/enrich';
import type { CheckedEvent } from '../event-schema';
import { patternExcluding } from '../excluded-paths';
import type { CollectingSite } from './site-cache';

export interface Arrival {
  site: CollectingSite;
  event: CheckedEvent;
  address: string;
  userAgent: string;
  /** The site's day at the time of receipt. */
  day: number;
}

export interface Drop {
  reason: DropReason;
  /** Never the visitor's address or user agent. */
  example?: string;
}

type Step = (arrival: Arrival) => Drop | undefined;

const dropBots: Step = ({ userAgent }) => (isBot(userAgent) ? { reason: 'BOT' } : undefined);

const dropForeignHosts: Step = ({ site, event: { url } }) =>
  isOwnHost(site, url.hostname) ? undefined : { reason: 'FOREIGN_HOST', example: url.hostname };

const dropExcludedAddresses: Step = ({ site, address }) =>
  site.isExcluded(address) ? { reason: 'EXCLUDED_ADDRESS' } : undefined;

const dropExcludedPaths: Step = ({ site, event }) => {
  const pattern = patternExcluding(event.url, site.settings);
  return pattern === undefined ? undefined : { reason: 'EXCLUDED_PATH', example: pattern };
};

/** Only a clock that is or was wrong can put the present on a closed day. */
const dropClosedDays: Step = ({ site, day }) =>
  day < (site.closedBefore ?? -Infinity) ? { reason: 'CLOSED_DAY', example: fromDayNumber(day) } : undefined;

const STEPS = [dropBots, dropForeignHosts, dropExcludedAddresses, dropExcludedPaths, dropClosedDays];

/** The first reason to drop the event, if there is one. */
export function screen(arrival: Arrival): Drop | undefined {
  for (const step of STEPS) {
    const drop = step(arrival);
    if (drop) return drop;
  }
  return undefined;
}
