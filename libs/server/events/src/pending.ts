import { randomInt } from 'node:crypto';
import type { Transaction } from '@tidemark/database';

// A visitor-day is pending from the commit of an event until a fold has brought its sessions up to date.
// Writers only ever add rows and a fold deletes just those it read, so neither waits for the other or loses a note.

export interface SiteDay {
  siteId: number;
  day: number;
}

const VISITORS_PER_ROW = 500;
const VISITORS_PER_CLAIM = 2000;
const ROWS_PER_CLAIM = 256;
/** Together these keep a ticket within the 53 bits of a double. */
const CLOCK_PERIOD = 2 ** 37;
const TICKETS_PER_MS = 2 ** 16;

export async function markPending(tx: Transaction, { siteId, day }: SiteDay, visitors: number[]): Promise<void> {
  for (let from = 0; from < visitors.length; from += VISITORS_PER_ROW) {
    // Tickets rise with time, so that a fold meets visitors in about the order they came.
    const ticket = (): number => (Date.now() % CLOCK_PERIOD) * TICKETS_PER_MS + randomInt(TICKETS_PER_MS);
    const list = JSON.stringify(visitors.slice(from, from + VISITORS_PER_ROW));
    const columns = ['site_id', 'day', 'ticket', 'visitors'] as const;
    while ((await tx.insertNew('pending_visitors', columns, [[siteId, day, ticket(), list]])) === 0);
  }
}

export interface PendingDay extends SiteDay {
  /** Notes made after this one are not the concern of whoever asked. */
  lastTicket: number;
}

export function pendingDays(
  tx: Transaction,
  within?: { siteId: number; start: number; end: number },
): Promise<PendingDay[]> {
  return tx.all<PendingDay>(
    `SELECT site_id AS siteId, day, MAX(ticket) AS lastTicket FROM pending_visitors
     ${within ? 'WHERE site_id = ? AND day BETWEEN ? AND ?' : ''} GROUP BY site_id, day`,
    within ? [within.siteId, within.start, within.end] : [],
  );
}

/** Takes some of a day's pending visitors off the list, and tells whether more are waiting. */
export async function claimPending(
  tx: Transaction,
  { siteId, day, lastTicket }: PendingDay,
): Promise<{ visitors: number[]; hasMore: boolean }> {
  const rows = await tx.all<{ ticket: number; visitors: string }>(
    `SELECT ticket, visitors FROM pending_visitors WHERE site_id = ? AND day = ? AND ticket <= ?
     ORDER BY ticket LIMIT ${ROWS_PER_CLAIM}`,
    [siteId, day, lastTicket],
  );
  const visitors = new Set<number>();
  const tickets: number[] = [];
  for (const row of rows) {
    if (visitors.size >= VISITORS_PER_CLAIM) break;
    for (const visitor of JSON.parse(row.visitors) as number[]) visitors.add(visitor);
    tickets.push(row.ticket);
  }
  await tx.allIn('DELETE FROM pending_visitors WHERE site_id = ? AND day = ? AND ticket IN', [siteId, day], tickets);
  return { visitors: [...visitors], hasMore: tickets.length < rows.length || rows.length === ROWS_PER_CLAIM };
}

/** In milliseconds. */
export function ageOfTicket(ticket: number): number {
  return Math.max(0, (Date.now() % CLOCK_PERIOD) - Math.floor(ticket / TICKETS_PER_MS));
}

/** How long the oldest pending visitor has waited, or 0 if none does. */
export async function foldLagMs(tx: Transaction): Promise<number> {
  const oldest = await tx.first<{ ticket: number | null }>('SELECT MIN(ticket) AS ticket FROM pending_visitors');
  return oldest?.ticket ? ageOfTicket(oldest.ticket) : 0;
}
