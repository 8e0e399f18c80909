import { type Database, SiteGrant, type Transaction, User } from '@tidemark/database';
import { InputError, type Role } from '@tidemark/dto';
import { hashPassword, isPasswordOf } from './passwords';
import { requireSite } from './sites';

export interface NewUser {
  email: string;
  password: string;
  role: Role;
  name?: string | null;
}

const MOST_NAME_CHARACTERS = 100;

const normalizeEmail = (email: string): string => email.trim().normalize('NFC').toLowerCase();

export function checkEmail(typed: string): string {
  const email = normalizeEmail(typed);
  if (email.length <= 254 && email.isWellFormed() && /^[^\s@\p{Cc}]+@[^\s@\p{Cc}]+$/u.test(email)) return email;
  throw new InputError(
    `${JSON.stringify(typed.slice(0, 80))} is not an email address, such as ada@example.com.`,
    'email',
  );
}

function checkName(typed: string): string {
  const name = typed
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .toWellFormed();
  if (name.length <= MOST_NAME_CHARACTERS) return name;
  throw new InputError(`A name has at most ${MOST_NAME_CHARACTERS} characters.`, 'name');
}

/** Checks the details and hashes the password, which is too slow to do inside a transaction. */
export async function prepareUser({ email: typed, password, role, name }: NewUser): Promise<Omit<User, 'id'>> {
  const email = checkEmail(typed);
  const displayName = checkName(name ?? '') || email.slice(0, email.indexOf('@'));
  return { email, displayName, role, passwordHash: await hashPassword(password) };
}

export async function insertUser(tx: Transaction, user: Omit<User, 'id'>): Promise<User> {
  const { email, displayName, role, passwordHash } = user;
  const columns = ['email', 'display_name', 'role', 'password_hash'] as const;
  if (!(await tx.insertNew('users', columns, [[email, displayName, role, passwordHash]]))) {
    throw new InputError(`There is already a user ${email}. Choose another email address.`, 'email');
  }
  return tx.manager.findOneByOrFail(User, { email });
}

/** `domains` are the sites that the user may see; an admin sees all. */
export async function addUser(database: Database, details: NewUser, domains: string[] = []): Promise<User> {
  const prepared = await prepareUser(details);
  return database.write(async (tx) => {
    const siteIds = new Set<number>();
    for (const domain of domains) siteIds.add((await requireSite(tx, domain)).id);
    const user = await insertUser(tx, prepared);
    for (const siteId of siteIds) await tx.manager.insert(SiteGrant, { userId: user.id, siteId });
    return user;
  });
}

export function listUsers(database: Database): Promise<User[]> {
  return database.read(({ manager }) => manager.find(User, { order: { email: 'ASC' } }));
}

export function findUser(database: Database, id: number): Promise<User | null> {
  return database.read(({ manager }) => manager.findOneBy(User, { id }));
}

/** Takes as long for an unknown email as for a wrong password. */
export async function authenticate(database: Database, email: string, password: string): Promise<User | null> {
  const user = await database.read(({ manager }) => manager.findOneBy(User, { email: normalizeEmail(email) }));
  return (await isPasswordOf(user?.passwordHash, password)) ? user : null;
}
