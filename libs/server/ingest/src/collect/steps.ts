import { type DropReason, isOwnHost, matchesPattern } from '@tidemark/dto';
import { isBot } from '@tidemark/enrich';
import { pageOf } from '../clean-url';
import type { CheckedEvent } from '../event-schema';
import type { CollectingSite } from './site-cache';

export interface Arrival {
  site: CollectingSite;
  event: CheckedEvent;
  address: string;
  userAgent: string;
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

const dropExcludedPaths: Step = ({ site: { settings }, event }) => {
  if (settings.excludedPaths.length === 0) return undefined;
  const page = pageOf(event.url, settings);
  // A kept parameter must not carry a page out of its exclusion.
  const [path = page] = page.split(/[?#]/);
  const pattern = settings.excludedPaths.find(
    (excluded) => matchesPattern(excluded, page) || matchesPattern(excluded, path),
  );
  return pattern === undefined ? undefined : { reason: 'EXCLUDED_PATH', example: pattern };
};

const STEPS = [dropBots, dropForeignHosts, dropExcludedAddresses, dropExcludedPaths];

/** The first reason to drop the event, if there is one. */
export function screen(arrival: Arrival): Drop | undefined {
  for (const step of STEPS) {
    const drop = step(arrival);
    if (drop) return drop;
  }
  return undefined;
}
