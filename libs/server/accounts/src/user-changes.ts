import { type Database, SignIn, type Transaction, User } from '@tidemark/database';
import { InputError, type Role } from '@tidemark/dto';
import { Not } from 'typeorm';
import { hashPassword } from './passwords';
import { forgetAttempts } from './throttle';
import { deleteTwoFactor } from './two-factor';
import { displayNameOf } from './user-checks';
import { grantSites, requireUser, stateOf } from './users';

/** What is null or undefined stays as it is. */
export interface UserChanges {
  name?: string | null;
  role?: Role | null;
  sites?: string[] | null;
  isDisabled?: boolean | null;
}

/**
 * Two changes that each leave the other's admin would together leave none. Both write this one row, so the second
 * waits, or on a cluster, where a row's lock holds on one node only, loses the conflict and runs again.
 */
async function excludeOtherChanges(tx: Transaction): Promise<void> {
  await tx.insertNew('user_revision', ['id', 'revision'], [[1, 0]]);
  await tx.run('UPDATE user_revision SET revision = revision + 1 WHERE id = 1');
}

function changeKeepingAnAdmin<Result>(
  database: Database,
  email: string,
  field: string,
  change: (tx: Transaction, user: User) => Promise<Result>,
): Promise<Result> {
  return database.write(async (tx) => {
    await excludeOtherChanges(tx);
    const user = await requireUser(tx, email);
    const result = await change(tx, user);
    const wasAdmin = user.role === 'ADMIN' && stateOf(user) === 'ACTIVE';
    if (wasAdmin && !(await tx.manager.existsBy(User, { role: 'ADMIN', isDisabled: false, passwordHash: Not('') }))) {
      throw new InputError(`${user.email} is the last admin who can sign in. Make another admin first.`, field);
    }
    return result;
  });
}

async function endSignInsAndLinks(tx: Transaction, userId: number): Promise<void> {
  await tx.manager.delete(SignIn, { userId });
  await tx.run('DELETE FROM password_links WHERE user_id = ?', [userId]);
}

export function editUser(database: Database, email: string, changes: UserChanges): Promise<User> {
  return changeKeepingAnAdmin(database, email, changes.isDisabled ? 'isDisabled' : 'role', async (tx, user) => {
    await tx.manager.update(User, user.id, {
      displayName: displayNameOf(user.email, changes.name ?? user.displayName),
      role: changes.role ?? user.role,
      isDisabled: changes.isDisabled ?? user.isDisabled,
    });
    if (changes.sites) await grantSites(tx, user.id, changes.sites);
    if (changes.isDisabled) await endSignInsAndLinks(tx, user.id);
    return requireUser(tx, email);
  });
}

export async function deleteUser(database: Database, email: string): Promise<void> {
  await changeKeepingAnAdmin(database, email, 'email', (tx, { id }) => tx.manager.delete(User, id));
}

export async function signOutEverywhere(database: Database, email: string): Promise<void> {
  await database.write(async (tx) => tx.manager.delete(SignIn, { userId: (await requireUser(tx, email)).id }));
}

/** Whoever knew the old password is signed out, and the owner is no longer held up by their guesses. */
export async function replacePassword(tx: Transaction, user: User, passwordHash: string): Promise<void> {
  await tx.manager.update(User, user.id, { passwordHash });
  await endSignInsAndLinks(tx, user.id);
  await forgetAttempts(tx, user.email);
}

export async function changePassword(database: Database, user: User, password: string): Promise<void> {
  const passwordHash = await hashPassword(password);
  await database.write((tx) => replacePassword(tx, user, passwordHash));
}

/** For an operator who is locked out: it also enables the user. */
export async function resetUser(
  database: Database,
  email: string,
  { password, removesTwoFactor }: { password: string; removesTwoFactor: boolean },
): Promise<void> {
  const passwordHash = await hashPassword(password);
  await database.write(async (tx) => {
    const user = await requireUser(tx, email);
    await replacePassword(tx, user, passwordHash);
    await tx.manager.update(User, user.id, { isDisabled: false });
    if (removesTwoFactor) await deleteTwoFactor(tx, user.id);
  });
}
