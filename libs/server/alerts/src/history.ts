import { type Database, Delivery, Incident, type Transaction } from '@tidemark/database';
import { DAY_MS } from '@tidemark/dto';
import { In } from 'typeorm';

export interface AlertHistory {
  isFiring: boolean;
  /** Those still open, then the latest. */
  incidents: Incident[];
  /** The latest first. */
  deliveries: Delivery[];
}

const MAX_SHOWN = 25;
const KEPT_MS = 90 * DAY_MS;

async function latestIds(tx: Transaction, table: string, order: string, alertIds: number[]): Promise<number[]> {
  const rows = await tx.all<{ id: number }>(
    `SELECT id FROM (
       SELECT id, ROW_NUMBER() OVER (PARTITION BY alert_id ORDER BY ${order}) AS place FROM ${table}
       WHERE alert_id IN (${alertIds.map(() => '?').join(', ')})
     ) AS ranked WHERE place <= ${MAX_SHOWN}`,
    alertIds,
  );
  return rows.map(({ id }) => id);
}

/** One for each of the alerts, of which there must be at least one. */
export function readHistories(database: Database, alertIds: readonly number[]): Promise<AlertHistory[]> {
  const distinct = [...new Set(alertIds)];
  return database.read(async (tx) => {
    const incidentIds = await latestIds(tx, 'alert_incidents', 'ended_at IS NULL DESC, id DESC', distinct);
    const deliveryIds = await latestIds(tx, 'alert_deliveries', 'id DESC', distinct);
    const incidents = await tx.manager.find(Incident, { where: { id: In(incidentIds) }, order: { id: 'DESC' } });
    const deliveries = await tx.manager.find(Delivery, { where: { id: In(deliveryIds) }, order: { id: 'DESC' } });
    incidents.sort((a, b) => Number(b.endedAt === null) - Number(a.endedAt === null));
    return alertIds.map((id) => {
      const own = incidents.filter(({ alertId }) => alertId === id);
      return {
        isFiring: own[0]?.endedAt === null,
        incidents: own,
        deliveries: deliveries.filter(({ alertId }) => alertId === id),
      };
    });
  });
}

export function forgetOldHistory(database: Database, now = Date.now()): Promise<void> {
  return database.write(async (tx) => {
    await tx.run('DELETE FROM alert_deliveries WHERE created_at < ?', [now - KEPT_MS]);
    // A group stays regressed until it is resolved again, so its incident must stay too, or it would be told anew.
    await tx.run("DELETE FROM alert_incidents WHERE ended_at < ? AND subject NOT LIKE 'returned %'", [now - KEPT_MS]);
  });
}
