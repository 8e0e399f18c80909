import { listSites } from '@tidemark/accounts';
import { DAY_MS, MINUTE_MS } from '@tidemark/dto';
import { readClockState, waitFor } from '../trusted-clock';
import type { WarningCheck } from './warning-check';

const HOUR_MS = 60 * MINUTE_MS;
const REMEMBERED_MS = 7 * DAY_MS;

const counted = (count: number, unit: string): string =>
  `${count.toLocaleString('en-US')} ${unit}${count === 1 ? '' : 's'}`;

export function describeDuration(ms: number): string {
  if (ms >= 2 * DAY_MS) return counted(Math.round(ms / DAY_MS), 'day');
  if (ms >= 2 * HOUR_MS) return counted(Math.round(ms / HOUR_MS), 'hour');
  return ms >= 2 * MINUTE_MS ? counted(Math.round(ms / MINUTE_MS), 'minute') : counted(Math.round(ms / 1000), 'second');
}

export const jumpedClock: WarningCheck = async ({ database }) => {
  const { jump, trustedAt = 0, waitedMs = 0 } = (await readClockState(database)) ?? {};
  if (!jump) return undefined;
  const [distance, moment] = [
    describeDuration(Math.abs(jump.ms)),
    new Date(jump.at).toISOString().slice(0, 16).replace('T', ' '),
  ];
  const jumped = `The server's clock jumped ${jump.ms > 0 ? 'ahead' : 'back'} by ${distance} at about ${moment} UTC`;
  if (jump.hasReturned) {
    const effect =
      'Retention ignored the jump, but events that arrived meanwhile have the wrong date. Check that the clock is synchronized.';
    return trustedAt - jump.at < REMEMBERED_MS ? `${jumped}, and has since been corrected. ${effect}` : undefined;
  }
  if (jump.ms < 0) return `${jumped}. If it is wrong now, correct it: events get their date from it.`;
  if (!(await listSites(database)).some(({ settings }) => settings.retentionDays)) return undefined;
  const wait = describeDuration(Math.max(MINUTE_MS, waitFor(jump.ms) - waitedMs));
  return `${jumped}, or the server was stopped for that long. Retention ignores the jump for another ${wait}. If the clock is wrong, correct it before then.`;
};
