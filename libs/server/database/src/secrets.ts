import { randomBytes } from 'node:crypto';
import type { Database } from './database';
import type { Transaction } from './transaction';

export async function findSecret(tx: Transaction, name: string): Promise<string | undefined> {
  return (await tx.first<{ value: string }>('SELECT value FROM secrets WHERE name = ?', [name]))?.value;
}

/** A random text that is made on first use, and is the same for every process on the database. */
export async function secretNamed(database: Database, name: string): Promise<string> {
  for (;;) {
    const secret = await database.read((tx) => findSecret(tx, name));
    if (secret) return secret;
    await database.write((tx) =>
      tx.insertNew('secrets', ['name', 'value'], [[name, randomBytes(32).toString('base64url')]]),
    );
  }
}
