import { type Database, type Transaction, User } from '@tidemark/database';
import { DAY_MS, InputError } from '@tidemark/dto';
import { hashPassword } from './passwords';
import { digestOf, newSecret } from './secret-texts';
import { replacePassword } from './user-changes';
import { checkEmail, displayNameOf } from './user-checks';
import { grantSites, insertUser, type NewUser, requireUser, stateOf } from './users';

/** Lets its bearer choose a user's password, once. */
export interface PasswordLink {
  token: string;
  expiresAt: number;
  user: User;
}

const INVITATION_MS = 7 * DAY_MS;
const RESET_MS = DAY_MS;

const usedUp = (): InputError =>
  new InputError('This link has been used, replaced or mistyped. Ask an admin for a new one.', 'token');

async function replaceLink(tx: Transaction, user: User): Promise<PasswordLink> {
  const token = newSecret();
  const expiresAt = Date.now() + (stateOf(user) === 'INVITED' ? INVITATION_MS : RESET_MS);
  await tx.insertNew('password_links', ['user_id', 'digest', 'expires_at'], [[user.id, digestOf(token), expiresAt]]);
  const sql = 'UPDATE password_links SET digest = ?, expires_at = ? WHERE user_id = ?';
  await tx.run(sql, [digestOf(token), expiresAt, user.id]);
  return { token, expiresAt, user };
}

export function inviteUser(
  database: Database,
  { email: typed, name, role }: Omit<NewUser, 'password'>,
  domains: string[],
): Promise<PasswordLink> {
  const email = checkEmail(typed);
  return database.write(async (tx) => {
    const user = await insertUser(tx, { email, displayName: displayNameOf(email, name), role, passwordHash: '' });
    await grantSites(tx, user.id, domains);
    return replaceLink(tx, user);
  });
}

/** The user's earlier link stops working. */
export function issuePasswordLink(database: Database, email: string): Promise<PasswordLink> {
  return database.write(async (tx) => {
    const user = await requireUser(tx, email);
    if (user.isDisabled) throw new InputError(`${user.email} is disabled. Enable them first.`, 'email');
    return replaceLink(tx, user);
  });
}

export function userOfPasswordLink(database: Database, token: string): Promise<User> {
  return database.read(async (tx) => {
    const link = await tx.first<{ user_id: number; expires_at: number }>(
      'SELECT user_id, expires_at FROM password_links WHERE digest = ?',
      [digestOf(token)],
    );
    const user = link && (await tx.manager.findOneBy(User, { id: link.user_id, isDisabled: false }));
    if (!user) throw usedUp();
    if (link.expires_at > Date.now()) return user;
    throw new InputError('This link has expired. Ask an admin for a new one.', 'token');
  });
}

export async function usePasswordLink(
  database: Database,
  { token, password, name }: { token: string; password: string; name?: string | null },
): Promise<User> {
  // Looked up before the slow hash, so that anonymous callers cannot make the server work.
  const user = await userOfPasswordLink(database, token);
  const displayName = displayNameOf(user.email, name ?? user.displayName);
  const passwordHash = await hashPassword(password);
  return database.write(async (tx) => {
    // Of two requests at once, only one gets to delete it.
    if (!(await tx.run('DELETE FROM password_links WHERE digest = ?', [digestOf(token)]))) throw usedUp();
    await replacePassword(tx, user, passwordHash);
    await tx.manager.update(User, user.id, { displayName });
    return requireUser(tx, user.email);
  });
}
