import { randomBytes } from 'node:crypto';
import { Alert, type Database, Delivery, Incident, type Transaction } from '@tidemark/database';
import { ALERT_LIMITS, InputError } from '@tidemark/dto';
import { In, IsNull, Not } from 'typeorm';
import { type AlertDetails, checkEmails, checkRule, checkWebhookUrl } from './alert-checks';
import type { Channels } from './delivery/channels';

export type AlertSettings = Pick<Alert, 'rule' | 'emails' | 'webhookUrl' | 'isEnabled' | 'origin'>;

export function checkAlertDetails(details: AlertDetails, channels: Channels, origin: string | null): AlertSettings {
  return {
    rule: checkRule(details),
    emails: checkEmails(details.emails),
    webhookUrl: checkWebhookUrl(details.webhookUrl, channels),
    isEnabled: details.isEnabled,
    origin,
  };
}

export function listAlerts(database: Database, siteId: number): Promise<Alert[]> {
  return database.read(({ manager }) => manager.find(Alert, { where: { siteId }, order: { id: 'ASC' } }));
}

export async function requireAlert({ manager }: Transaction, siteId: number, id: number): Promise<Alert> {
  const alert = await manager.findOneBy(Alert, { siteId, id });
  if (alert) return alert;
  throw new InputError('The site has no such alert. Someone may have deleted it.', 'id');
}

export function addAlert(
  database: Database,
  siteId: number,
  settings: AlertSettings,
  now = Date.now(),
): Promise<Alert> {
  const webhookSecret = `whsec_${randomBytes(32).toString('base64')}`;
  return database.write(async ({ manager }) => {
    if ((await manager.countBy(Alert, { siteId })) >= ALERT_LIMITS.perSite) {
      throw new InputError(`A site has at most ${ALERT_LIMITS.perSite} alerts. Delete one first.`);
    }
    const unchecked = { watchingSince: now, revision: 0, checkedAt: null, reading: null };
    const alert = manager.create(Alert, { ...settings, ...unchecked, siteId, webhookSecret });
    await manager.insert(Alert, alert);
    return alert;
  });
}

/** Messages that wait for a retry follow a fixed URL, and are given up for whoever is no longer to get them. */
async function redirectPending({ manager }: Transaction, alertId: number, settings: AlertSettings): Promise<void> {
  const { emails, webhookUrl, isEnabled } = settings;
  const pending = { alertId, state: 'PENDING' } as const;
  if (webhookUrl)
    await manager.update(Delivery, { ...pending, channel: 'WEBHOOK' }, { recipient: webhookUrl, dueAt: 0 });
  const kept = isEnabled ? [...emails, ...(webhookUrl ? [webhookUrl] : [])] : [];
  const failure = isEnabled ? 'The recipient was taken off the alert.' : 'The alert was paused.';
  await manager.update(Delivery, { ...pending, recipient: Not(In(kept)) }, { state: 'FAILED', failure });
}

export function editAlert(database: Database, siteId: number, id: number, settings: AlertSettings): Promise<Alert> {
  return database.write(async (tx) => {
    await tx.lock('alerts', id);
    const before = await requireAlert(tx, siteId, id);
    const now = Date.now();
    const watchesTheSame = before.rule.kind === settings.rule.kind && before.rule.measure === settings.rule.measure;
    const carriesOn = watchesTheSame && before.isEnabled && settings.isEnabled;
    // Nothing has recovered, so these end without a message.
    if (!carriesOn) await tx.manager.update(Incident, { alertId: id, endedAt: IsNull() }, { endedAt: now });
    await redirectPending(tx, id, settings);
    await tx.manager.update(Alert, id, {
      ...settings,
      watchingSince: carriesOn ? before.watchingSince : now,
      revision: before.revision + 1,
      checkedAt: null,
      reading: null,
    });
    return requireAlert(tx, siteId, id);
  });
}

export function deleteAlert(database: Database, siteId: number, id: number): Promise<Alert> {
  return database.write(async (tx) => {
    const alert = await requireAlert(tx, siteId, id);
    await tx.manager.delete(Alert, id);
    return alert;
  });
}
