import { randomUUID } from 'node:crypto';
import { Alert, type Database, Delivery, type Transaction } from '@tidemark/database';
import { type AlertMessage, DAY_MS, type DeliveryChannel, MINUTE_MS } from '@tidemark/dto';
import type { Content, Watch } from '../watchers/watcher';

/** A delivery that this process alone may send, for as long as its lease lasts. */
export interface Claim {
  delivery: Delivery;
  secret: string;
}

/** Well over the time that an attempt may take, so it runs out only if its process has died. */
const LEASE_MS = MINUTE_MS;
const FIRST_RETRY_MS = 1000;
const LONGEST_WAIT_MS = 30 * MINUTE_MS;
const GIVE_UP_AFTER_MS = DAY_MS;

export function messageOf({ site, alert, now }: Pick<Watch, 'site' | 'alert' | 'now'>, content: Content): AlertMessage {
  const about = { site: site.domain, alert: { id: String(alert.id), ...alert.rule } };
  return { id: randomUUID(), timestamp: new Date(now).toISOString(), ...about, ...content };
}

async function insertDeliveries(
  { manager }: Transaction,
  { id: alertId, siteId, emails, webhookUrl }: Alert,
  fields: Pick<Delivery, 'message' | 'isTest' | 'attempts' | 'createdAt' | 'leasedUntil'>,
): Promise<Delivery[]> {
  const to = (channel: DeliveryChannel, recipient: string): Delivery =>
    manager.create(Delivery, {
      ...fields,
      siteId,
      alertId,
      channel,
      recipient,
      state: 'PENDING',
      dueAt: 0,
      failure: null,
    });
  const deliveries = [...emails.map((email) => to('EMAIL', email)), ...(webhookUrl ? [to('WEBHOOK', webhookUrl)] : [])];
  // One at a time: TypeORM takes the ids of a batch to be consecutive, which on Galera they are not.
  for (const delivery of deliveries) await manager.insert(Delivery, delivery);
  return deliveries;
}

export async function enqueue(tx: Transaction, alert: Alert, message: AlertMessage, now: number): Promise<void> {
  // Messages go in order, so the new one must not sit out an older one's long wait.
  await tx.manager.update(Delivery, { alertId: alert.id, state: 'PENDING' }, { dueAt: 0 });
  await insertDeliveries(tx, alert, { message, isTest: false, attempts: 0, createdAt: now, leasedUntil: 0 });
}

/** They come claimed for the caller. */
export function enqueueTest(tx: Transaction, alert: Alert, message: AlertMessage, now: number): Promise<Delivery[]> {
  const claimed = { attempts: 1, leasedUntil: now + LEASE_MS };
  return insertDeliveries(tx, alert, { ...claimed, message, isTest: true, createdAt: now });
}

/** Up to `limit` deliveries that are due, each the oldest that its alert has for its recipient. */
export async function claimDue(database: Database, channel: DeliveryChannel, limit: number): Promise<Claim[]> {
  const now = Date.now();
  const due = await database.read((tx) =>
    tx.all<{ id: number; attempts: number }>(
      `SELECT id, attempts FROM alert_deliveries
       WHERE id IN (
         SELECT MIN(id) FROM alert_deliveries WHERE state = 'PENDING' AND channel = ? GROUP BY alert_id, recipient, is_test
       ) AND due_at <= ? AND leased_until <= ?
       ORDER BY attempts, id LIMIT ${limit}`,
      [channel, now, now],
    ),
  );
  if (due.length === 0) return [];
  return database.write(async ({ manager }) => {
    const claims: Claim[] = [];
    for (const { id, attempts } of due) {
      const lease = { attempts: attempts + 1, leasedUntil: Date.now() + LEASE_MS };
      if (!(await manager.update(Delivery, { id, attempts, state: 'PENDING' }, lease)).affected) continue;
      const delivery = await manager.findOneByOrFail(Delivery, { id });
      claims.push({ delivery, secret: (await manager.findOneByOrFail(Alert, { id: delivery.alertId })).webhookSecret });
    }
    return claims;
  });
}

/** What an attempt leaves a delivery as. Retries come after 1, 4, 16 seconds and so on. */
export function afterAttempt(
  { attempts, createdAt, isTest }: Pick<Delivery, 'attempts' | 'createdAt' | 'isTest'>,
  failure: string | null,
  now: number,
): Pick<Delivery, 'state' | 'failure' | 'dueAt' | 'leasedUntil'> {
  const dueAt = now + Math.min(FIRST_RETRY_MS * 4 ** (attempts - 1), LONGEST_WAIT_MS);
  const isOver = isTest || now - createdAt >= GIVE_UP_AFTER_MS;
  return { state: failure === null ? 'SENT' : isOver ? 'FAILED' : 'PENDING', failure, dueAt, leasedUntil: 0 };
}

export async function settle(database: Database, delivery: Delivery, failure: string | null): Promise<Delivery> {
  const outcome = afterAttempt(delivery, failure, Date.now());
  const { id, attempts } = delivery;
  // A success always counts. A failure must not undo what has happened to the delivery since it was claimed.
  const which = failure === null ? { id } : { id, attempts, state: 'PENDING' as const };
  await database.write(({ manager }) => manager.update(Delivery, which, outcome));
  return Object.assign(delivery, outcome);
}
