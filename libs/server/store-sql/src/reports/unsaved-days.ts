import { findSite } from '@tidemark/accounts';
import type { Transaction } from '@tidemark/database';
import { countEventsOfDay, type Dictionary } from '@tidemark/events';
import { ReportError, type RequestLimits } from '@tidemark/query';
import { allSessions, describeProgress, pendingSessions, type Storage, upgradeProgress } from '@tidemark/sessions';
import type { Memory } from '../memory';
import { buildSegment } from '../segments/build-segment';
import { encodeSegment, type SegmentBlobs } from '../segments/encoded-segment';
import type { SiteTexts } from './site-texts';

/** A report sessionizes this many events of days that wait for an upgrade, which takes about a second. */
const MAX_OUTDATED_EVENTS = 100_000;

export interface UnsavedContext {
  store: Storage['store'];
  dictionary: Dictionary;
  texts: SiteTexts;
  memory: Memory;
  limits: RequestLimits;
}

async function areFewEnough(tx: Transaction, siteId: number, days: number[]): Promise<boolean> {
  let left = MAX_OUTDATED_EVENTS;
  for (const day of days) if ((left -= await countEventsOfDay(tx, { siteId, day }, left + 1)) < 0) return false;
  return true;
}

/**
 * Makes segments in memory, by day: of what is pending on days that are stored, and of all events of outdated days.
 * So a report is up to date without a write.
 */
export async function unsavedSegments(
  tx: Transaction,
  { store, dictionary, texts, memory, limits }: UnsavedContext,
  siteId: number,
  { pending, outdated }: { pending: number[]; outdated: number[] },
): Promise<Map<number, SegmentBlobs[]>> {
  const byDay = new Map<number, SegmentBlobs[]>();
  const site = pending.length + outdated.length > 0 ? await findSite(tx, siteId) : null;
  if (!site) return byDay;
  const progress = (await areFewEnough(tx, siteId, outdated)) ? undefined : await upgradeProgress(tx, store, [site]);
  if (progress) {
    const advice =
      'This report needs days that are not. The latest days come first, so try a shorter range, or try again later.';
    throw new ReportError('UPGRADING', `${describeProgress(progress)} ${advice}`);
  }
  for (const [days, sessionsOf] of [
    [pending, pendingSessions],
    [outdated, allSessions],
  ] as const) {
    for (const day of days) {
      const segments: SegmentBlobs[] = [];
      for await (const visitorDays of sessionsOf({ tx, dictionary, site, day })) {
        limits.check();
        const segment = encodeSegment(await buildSegment(day, visitorDays, (lists) => texts.idsOf(tx, lists)));
        for (const { length } of segment.blobs.values()) memory.reserve(length);
        segments.push(segment);
      }
      byDay.set(day, segments);
    }
  }
  return byDay;
}
