import { randomBytes } from 'node:crypto';
import type { Database, Transaction } from '@tidemark/database';
import { InputError, type UserDto } from '@tidemark/dto';
import { digestOf } from './secret-texts';

const STEP_MS = 30_000;
const RECOVERY_CODES = 10;

interface TwoFactor {
  secret: string;
  /** Of the last code that was used. Null until a first code has shown that the user's app has the secret. */
  last_step: number | null;
}

const findTwoFactor = (tx: Transaction, userId: number): Promise<TwoFactor | undefined> =>
  tx.first('SELECT secret, last_step FROM two_factors WHERE user_id = ?', [userId]);

const normalizeCode = (typed: string): string => typed.replace(/[\s-]/g, '').toLowerCase();

/** The 30-second step that a code belongs to. A clock may be one step off. */
async function stepOf(secret: string, code: string): Promise<number | undefined> {
  if (!/^\d{6}$/.test(code)) return undefined;
  const { Secret, TOTP } = await import('otpauth');
  const timestamp = Date.now();
  const offset = TOTP.validate({ token: code, secret: Secret.fromBase32(secret), timestamp, window: 1 });
  return offset === null ? undefined : Math.floor(timestamp / STEP_MS) + offset;
}

/** 80 bits each, which is too many to find from their digests. */
async function replaceRecoveryCodes(tx: Transaction, userId: number): Promise<string[]> {
  const codes = Array.from({ length: RECOVERY_CODES }, () => randomBytes(10).toString('hex'));
  await tx.run('DELETE FROM recovery_codes WHERE user_id = ?', [userId]);
  await tx.insertNew(
    'recovery_codes',
    ['user_id', 'digest'],
    codes.map((code) => [userId, digestOf(code)]),
  );
  return codes.map((code) => code.replace(/.{5}(?=.)/g, '$&-'));
}

/** Those of the users who have two-factor codes on. */
export function listTwoFactors(
  database: Database,
  userIds: readonly number[],
): Promise<{ userId: number; recoveryCodesLeft: number }[]> {
  const sql = `SELECT user_id AS userId,
      (SELECT COUNT(*) FROM recovery_codes WHERE recovery_codes.user_id = two_factors.user_id) AS recoveryCodesLeft
    FROM two_factors WHERE last_step IS NOT NULL AND user_id IN`;
  return database.read((tx) => tx.allIn(sql, [], userIds));
}

export async function hasTwoFactor(database: Database, userId: number): Promise<boolean> {
  return (await listTwoFactors(database, [userId])).length > 0;
}

/** Makes a secret for the user's app. Signing in stays as it is until `confirmTwoFactor`. */
export async function beginTwoFactor(database: Database, user: UserDto): Promise<{ secret: string; uri: string }> {
  const { TOTP } = await import('otpauth');
  const totp = new TOTP({ issuer: 'Tidemark', label: user.email });
  await database.write(async (tx) => {
    await tx.run('DELETE FROM two_factors WHERE user_id = ? AND last_step IS NULL', [user.id]);
    if (await tx.insertNew('two_factors', ['user_id', 'secret'], [[user.id, totp.secret.base32]])) return;
    throw new InputError('Two-factor codes are on already. To move to another app, turn them off first.');
  });
  return { secret: totp.secret.base32, uri: totp.toString() };
}

/** Returns the recovery codes. */
export function confirmTwoFactor(database: Database, userId: number, code: string): Promise<string[]> {
  return database.write(async (tx) => {
    const begun = await findTwoFactor(tx, userId);
    if (begun?.last_step !== null) throw new InputError('No set-up of two-factor codes is under way. Begin again.');
    const step = await stepOf(begun.secret, normalizeCode(code));
    if (step === undefined) throw new InputError("That code is wrong. Check your device's clock.", 'code');
    await tx.run('UPDATE two_factors SET last_step = ? WHERE user_id = ?', [step, userId]);
    return replaceRecoveryCodes(tx, userId);
  });
}

export async function renewRecoveryCodes(database: Database, userId: number): Promise<string[]> {
  if (!(await hasTwoFactor(database, userId))) throw new InputError('Two-factor codes are off. Turn them on first.');
  return database.write((tx) => replaceRecoveryCodes(tx, userId));
}

/** Whether this is a code from the user's app or a recovery code. Each works once. */
export function useCode(database: Database, userId: number, typed: string): Promise<boolean> {
  const code = normalizeCode(typed);
  return database.write(async (tx) => {
    const twoFactor = await findTwoFactor(tx, userId);
    const step = twoFactor && (await stepOf(twoFactor.secret, code));
    const changed = await (step === undefined
      ? tx.run('DELETE FROM recovery_codes WHERE user_id = ? AND digest = ?', [userId, digestOf(code)])
      : tx.run('UPDATE two_factors SET last_step = ? WHERE user_id = ? AND last_step < ?', [step, userId, step]));
    return changed > 0;
  });
}

export async function deleteTwoFactor(tx: Transaction, userId: number): Promise<void> {
  await tx.run('DELETE FROM two_factors WHERE user_id = ?', [userId]);
  await tx.run('DELETE FROM recovery_codes WHERE user_id = ?', [userId]);
}
