import { listTwoFactors, listUsers, stateOf } from '@tidemark/accounts';
import type { WarningCheck } from './warning-check';

const LOOPBACK = /^http:\/\/(localhost|127\.[\d.]+|\[::1\])(:\d+)?(\/|$)/;

export const plainHttp: WarningCheck = ({ publicUrl, server }) => {
  const url = publicUrl ?? server?.openedAt;
  if (!url?.startsWith('http:') || LOOPBACK.test(url)) return undefined;
  return 'Tidemark is reached over http, so passwords and cookies travel in the clear. Put it behind TLS, and set PUBLIC_URL to the https address.';
};

export const missingPublicUrl: WarningCheck = ({ publicUrl, server }) => {
  if (publicUrl !== undefined) return undefined;
  const address = server ? `that you opened: ${server.openedAt}` : 'of each request';
  return `PUBLIC_URL is not set, so snippets and links use the address ${address}.`;
};

export const adminsWithoutTwoFactor: WarningCheck = async ({ database }) => {
  const admins = (await listUsers(database)).filter((user) => user.role === 'ADMIN' && stateOf(user) === 'ACTIVE');
  const twoFactors = await listTwoFactors(
    database,
    admins.map(({ id }) => id),
  );
  const exposed = admins.filter(({ id }) => !twoFactors.some(({ userId }) => userId === id)).map(({ email }) => email);
  if (exposed.length === 0) return undefined;
  return `Two-factor codes are off for ${exposed.length === 1 ? 'an admin' : 'admins'}: ${exposed.join(', ')}.`;
};

export const bundledCountries: WarningCheck = ({ hasCountryFile }) =>
  hasCountryFile
    ? undefined
    : 'Unless a trusted proxy names them, countries come from the bundled list, which is not kept up to date. Set COUNTRY_FILE to a current one.';
