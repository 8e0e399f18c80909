import { type Database, readSharedState, writeSharedState } from '@tidemark/database';
import { DAY_MS } from '@tidemark/dto';
import type { WarningCheck } from './warning-check';

const STATE = 'proxy-warning';

interface ProxyWarning {
  message: string;
  seenAt: number;
}

/** Keeps what a collector has noticed where other nodes and `tidemark doctor` find it. Null withdraws it. */
export const setProxyWarning = (database: Database, message: string | null): Promise<void> =>
  writeSharedState(database, STATE, message === null ? null : ({ message, seenAt: Date.now() } satisfies ProxyWarning));

export const sharedVisitorAddress: WarningCheck = async ({ database }) => {
  const warning = await readSharedState<ProxyWarning>(database, STATE);
  return warning && Date.now() - warning.seenAt < DAY_MS ? warning.message : undefined;
};

export const untrustedProxy: WarningCheck = ({ server }) =>
  server?.isBehindUntrustedProxy
    ? 'This request came through a proxy that is not trusted, so all its visitors share one address, and one limit on sign-ins. Set TRUST_PROXY.'
    : undefined;
