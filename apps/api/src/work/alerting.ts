import { checkAlerts, forgetOldHistory } from '@tidemark/alerts';
import { MINUTE_MS } from '@tidemark/dto';
import type { Services } from '@tidemark/graphql';
import type { TrustedClock } from '@tidemark/health';
import type { Background } from './background';

/** Every server runs these. The database sees to it that each message is written once, and sent by one of them. */
export function scheduleAlerts(
  background: Background,
  services: Services,
  clock: TrustedClock,
  checkEveryMs: number,
): void {
  // More often than an alert is due, so that a new or changed one is checked at once.
  const pollMs = Math.min(checkEveryMs / 4, 2000);
  background.every(pollMs, 'check alerts', () => checkAlerts(services, checkEveryMs));
  background.every(pollMs, 'send alerts', () => services.courier.dispatch());
  background.every(60 * MINUTE_MS, 'forget alerts', async () => forgetOldHistory(services.database, await clock.now()));
}
