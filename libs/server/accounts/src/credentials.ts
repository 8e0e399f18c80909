import { type Database, User } from '@tidemark/database';
import { InputError } from '@tidemark/dto';
import { isPasswordOf } from './passwords';
import { type Claimant, tryCode, tryPassword } from './throttle';
import { hasTwoFactor, useCode } from './two-factor';
import { normalizeEmail } from './user-checks';

export interface Credentials extends Claimant {
  password: string;
  code?: string | null;
}

export type Authentication =
  | { result: 'passed' | 'needs a code' | 'wrong code'; user: User }
  | { result: 'wrong password' | 'disabled'; user: User }
  | { result: 'unknown email'; user: null };

/** Takes as long for an unknown email as for a wrong password, and is throttled alike. */
export async function authenticate(database: Database, credentials: Credentials): Promise<Authentication> {
  const { address, password, code } = credentials;
  const email = normalizeEmail(credentials.email);
  const user = await database.read(({ manager }) => manager.findOneBy(User, { email }));
  const isRight = await tryPassword(
    database,
    { email, address },
    async () => (await isPasswordOf(user?.passwordHash, password)) && !user?.isDisabled,
  );
  if (!user) return { result: 'unknown email', user };
  if (!isRight) return { result: user.isDisabled ? 'disabled' : 'wrong password', user };
  if (!(await hasTwoFactor(database, user.id))) return { result: 'passed', user };
  if (!code) return { result: 'needs a code', user };
  const isCodeRight = await tryCode(database, { email, address }, () => useCode(database, user.id, code));
  return { result: isCodeRight ? 'passed' : 'wrong code', user };
}

/** Before a change that someone at an unattended browser must not be able to make. */
export async function confirmPassword(
  database: Database,
  user: User,
  password: string,
  address: string,
): Promise<void> {
  if (await tryPassword(database, { email: user.email, address }, () => isPasswordOf(user.passwordHash, password)))
    return;
  throw new InputError('That is not your current password.', 'currentPassword');
}
