import { listTwoFactors, listUsers, stateOf } from '@tidemark/accounts';
import type { Context } from '../context';

const LOOPBACK = /^http:\/\/(localhost|127\.[\d.]+|\[::1\])(:\d+)?$/;

/** What an operator should fix, most pressing first. */
export async function setUpWarnings({ services, request, publicUrl }: Context): Promise<string[]> {
  const { database, host } = services;
  const admins = (await listUsers(database)).filter((user) => user.role === 'ADMIN' && stateOf(user) === 'ACTIVE');
  const twoFactors = await listTwoFactors(
    database,
    admins.map(({ id }) => id),
  );
  const exposed = admins.filter(({ id }) => !twoFactors.some(({ userId }) => userId === id)).map(({ email }) => email);

  const warnings = [
    publicUrl.startsWith('http:') &&
      !LOOPBACK.test(publicUrl) &&
      'Tidemark is reached over http, so passwords and cookies travel in the clear. Put it behind TLS, and set PUBLIC_URL to the https address.',
    host.isBehindUntrustedProxy(request) &&
      'This request came through a proxy that is not trusted, so all its visitors share one address, and one limit on sign-ins. Set TRUST_PROXY.',
    await services.describeUpgrade(),
    services.publicUrl === undefined &&
      `PUBLIC_URL is not set, so snippets and links use the address that you opened: ${publicUrl}.`,
    exposed.length > 0 &&
      `Two-factor codes are off for ${exposed.length === 1 ? 'an admin' : 'admins'}: ${exposed.join(', ')}.`,
    !host.hasCountryFile &&
      'Unless a trusted proxy names them, countries come from the bundled list, which is not kept up to date. Set COUNTRY_FILE to a current one.',
  ];
  return warnings.filter((warning) => typeof warning === 'string');
}
