import { type Database, SiteGrant, type Transaction, User } from '@tidemark/database';
import { InputError, type Role, type UserState } from '@tidemark/dto';
import { hashPassword } from './passwords';
import { requireSite } from './sites';
import { checkEmail, displayNameOf, normalizeEmail } from './user-checks';

export interface NewUser {
  email: string;
  password: string;
  role: Role;
  name?: string | null;
}

type PreparedUser = Omit<User, 'id' | 'isDisabled'>;

export function stateOf({ isDisabled, passwordHash }: User): UserState {
  if (isDisabled) return 'DISABLED';
  return passwordHash ? 'ACTIVE' : 'INVITED';
}

/** Checks the details and hashes the password, which is too slow to do inside a transaction. */
export async function prepareUser({ email: typed, password, role, name }: NewUser): Promise<PreparedUser> {
  const email = checkEmail(typed);
  return { email, displayName: displayNameOf(email, name), role, passwordHash: await hashPassword(password) };
}

export async function insertUser(tx: Transaction, user: PreparedUser): Promise<User> {
  const { email, displayName, role, passwordHash } = user;
  const columns = ['email', 'display_name', 'role', 'password_hash'] as const;
  if (!(await tx.insertNew('users', columns, [[email, displayName, role, passwordHash]]))) {
    throw new InputError(`There is already a user ${email}. Choose another email address.`, 'email');
  }
  return tx.manager.findOneByOrFail(User, { email });
}

/** Replaces the sites that the user may see; an admin sees all. */
export async function grantSites(tx: Transaction, userId: number, domains: string[]): Promise<void> {
  const grants: number[][] = [];
  for (const domain of new Set(domains)) grants.push([userId, (await requireSite(tx, domain, 'sites')).id]);
  await tx.manager.delete(SiteGrant, { userId });
  await tx.insertNew('site_grants', ['user_id', 'site_id'], grants);
}

export async function addUser(database: Database, details: NewUser, domains: string[] = []): Promise<User> {
  const prepared = await prepareUser(details);
  return database.write(async (tx) => {
    const user = await insertUser(tx, prepared);
    await grantSites(tx, user.id, domains);
    return user;
  });
}

export function listUsers(database: Database): Promise<User[]> {
  return database.read(({ manager }) => manager.find(User, { order: { email: 'ASC' } }));
}

export function findUser(database: Database, id: number): Promise<User | null> {
  return database.read(({ manager }) => manager.findOneBy(User, { id }));
}

export async function requireUser(tx: Transaction, typed: string): Promise<User> {
  const user = await tx.manager.findOneBy(User, { email: normalizeEmail(typed) });
  if (user) return user;
  throw new InputError(`There is no user ${checkEmail(typed)}.`, 'email');
}

export function listGrants(
  database: Database,
  userIds: Iterable<number>,
): Promise<{ userId: number; domain: string }[]> {
  const sql = 'SELECT user_id AS userId, domain FROM site_grants JOIN sites ON sites.id = site_id WHERE user_id IN';
  const ids = [...userIds];
  return database.read((tx) => tx.allIn(sql, [], ids));
}
