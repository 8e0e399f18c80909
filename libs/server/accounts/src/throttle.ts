import { createHmac } from 'node:crypto';
import { type Database, secretNamed, type Transaction } from '@tidemark/database';
import { DAY_MS, MINUTE_MS } from '@tidemark/dto';
import { normalizeAddress } from '@tidemark/enrich';
import ipaddr from 'ipaddr.js';
import { digestOf } from './secret-texts';

const WINDOW_MS = 15 * MINUTE_MS;
const FAMILIAR_MS = 30 * DAY_MS;

/** The failures that each counter allows within a window. */
const MAX = { ofAddress: 30, ofAccount: 20, ofAccountAtAddress: 10, ofCodes: 5 };

export class TooManyAttemptsError extends Error {
  override readonly name = 'TooManyAttemptsError';

  constructor(readonly retryAfterSeconds: number) {
    const minutes = Math.ceil(retryAfterSeconds / 60);
    super(`Too many failed attempts. Try again in ${minutes === 1 ? 'a minute' : `${minutes} minutes`}.`);
  }
}

/** Someone who tries to prove that an account is theirs. The email need not be a user's. */
export interface Claimant {
  email: string;
  address: string;
}

type Counters = [name: string, most: number][];

const accountKey = (email: string): string => `account:${digestOf(email)}`;

/** Keyed, since there are few enough addresses to try them all. One household or server has a whole IPv6 /64. */
async function networkKey(database: Database, text: string): Promise<string> {
  const address = normalizeAddress(text);
  const network = address ? ipaddr.parse(address).toByteArray().slice(0, 8) : [];
  const key = await secretNamed(database, 'throttle');
  return createHmac('sha256', key).update(network.join()).digest('hex').slice(0, 32);
}

async function countAttempt(tx: Transaction, counters: Counters): Promise<void> {
  const now = Date.now();
  await tx.run('DELETE FROM throttles WHERE expires_at <= ?', [now]);
  for (const [name, most] of counters) {
    await tx.insertNew('throttles', ['name', 'attempts', 'expires_at'], [[name, 0, now + WINDOW_MS]]);
    if (await tx.run('UPDATE throttles SET attempts = attempts + 1 WHERE name = ? AND attempts < ?', [name, most])) {
      continue;
    }
    const full = await tx.first<{ expires_at: number }>('SELECT expires_at FROM throttles WHERE name = ?', [name]);
    // This rolls back the other counters too: an attempt that was not made is not counted.
    throw new TooManyAttemptsError(Math.max(1, Math.ceil(((full?.expires_at ?? now) - now) / 1000)));
  }
}

async function takeBack(tx: Transaction, counters: Counters): Promise<void> {
  for (const [name] of counters) {
    await tx.run('UPDATE throttles SET attempts = attempts - 1 WHERE name = ? AND attempts > 0', [name]);
  }
}

/** An attempt counts as a failure until it has passed, so that many at once get no more guesses than one by one. */
async function throttled(database: Database, counters: Counters, passes: () => Promise<boolean>): Promise<boolean> {
  await database.write((tx) => countAttempt(tx, counters));
  if (!(await passes())) return false;
  await database.write((tx) => takeBack(tx, counters));
  return true;
}

const familiarKey = (account: string, network: string): string => `familiar:${account}:${network}`;

/** Notes that the account's owner has shown who they are at this address. */
export async function markFamiliar(database: Database, { email, address }: Claimant): Promise<void> {
  const name = familiarKey(accountKey(email), await networkKey(database, address));
  await database.write(async (tx) => {
    await tx.insertNew('throttles', ['name', 'attempts', 'expires_at'], [[name, 0, 0]]);
    await tx.run('UPDATE throttles SET expires_at = ? WHERE name = ?', [Date.now() + FAMILIAR_MS, name]);
  });
}

/** Guesses from elsewhere never hold up an address that has lately given the right password. */
export async function tryPassword(
  database: Database,
  { email, address }: Claimant,
  passes: () => Promise<boolean>,
): Promise<boolean> {
  const [account, network] = [accountKey(email), await networkKey(database, address)];
  const familiar = familiarKey(account, network);
  const counters: Counters = [
    [`address:${network}`, MAX.ofAddress],
    [`${account}:${network}`, MAX.ofAccountAtAddress],
  ];
  const sql = 'SELECT name FROM throttles WHERE name = ? AND expires_at > ?';
  if (!(await database.read((tx) => tx.first(sql, [familiar, Date.now()])))) counters.push([account, MAX.ofAccount]);

  const hasPassed = await throttled(database, counters, passes);
  if (hasPassed) await markFamiliar(database, { email, address });
  return hasPassed;
}

/** Only someone who knows the password gets this far, so nobody else can use up an account's codes. */
export async function tryCode(
  database: Database,
  { email, address }: Claimant,
  passes: () => Promise<boolean>,
): Promise<boolean> {
  const counters: Counters = [
    [`address:${await networkKey(database, address)}`, MAX.ofAddress],
    [`${accountKey(email)}:codes`, MAX.ofCodes],
  ];
  return throttled(database, counters, passes);
}

export async function forgetAttempts(tx: Transaction, email: string): Promise<void> {
  await tx.run('DELETE FROM throttles WHERE name LIKE ?', [`${accountKey(email)}%`]);
}
