import { describeUpgrade } from '@tidemark/sessions';
import { jumpedClock } from './clock';
import { sharedVisitorAddress, untrustedProxy } from './proxy';
import { adminsWithoutTwoFactor, bundledCountries, missingPublicUrl, plainHttp } from './set-up';
import { failingStorage } from './storage';
import type { WarningCheck, WarningContext } from './warning-check';

/** Most pressing first. A check that is listed here shows on Status and in `tidemark doctor`. */
const CHECKS: WarningCheck[] = [
  failingStorage,
  jumpedClock,
  plainHttp,
  sharedVisitorAddress,
  untrustedProxy,
  describeUpgrade,
  missingPublicUrl,
  adminsWithoutTwoFactor,
  bundledCountries,
];

/** What an operator should fix. */
export async function listWarnings(context: WarningContext): Promise<string[]> {
  const warnings = await Promise.all(CHECKS.map(async (check) => check(context)));
  return warnings.filter((warning) => warning !== undefined);
}
