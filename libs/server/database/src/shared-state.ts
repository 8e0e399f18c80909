import type { Database } from './database';
import { findSecret } from './secrets';

// Small facts that every process must see. They share the table of named texts with the secrets.
const keyOf = (name: string): string => `state:${name}`;

export async function readSharedState<State>(database: Database, name: string): Promise<State | undefined> {
  const json = await database.read((tx) => findSecret(tx, keyOf(name)));
  return json === undefined ? undefined : (JSON.parse(json) as State);
}

/** Null removes it. */
export function writeSharedState(database: Database, name: string, state: object | null): Promise<void> {
  return database.write(async (tx) => {
    await tx.run('DELETE FROM secrets WHERE name = ?', [keyOf(name)]);
    if (state) await tx.insertNew('secrets', ['name', 'value'], [[keyOf(name), JSON.stringify(state)]]);
  });
}
