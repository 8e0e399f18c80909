import { ApiToken, type Database, DatabaseUnavailableError } from '@tidemark/database';
import { DAY_MS, InputError, MINUTE_MS } from '@tidemark/dto';
import { MoreThan } from 'typeorm';
import { digestOf, newSecret } from './secret-texts';
import { checkName } from './user-checks';

const MAX_DAYS = 3650;
const MAX_TOKENS = 100;

/** How far `lastUsedAt` may lag, so that reading does not mean writing each time. */
const LAST_USE_MS = 60 * MINUTE_MS;

export interface NewApiToken {
  name: string;
  days: number;
  isReadOnly: boolean;
}

/** Only a digest of `secret` is kept. */
export function createApiToken(
  database: Database,
  userId: number,
  { name: typed, days, isReadOnly }: NewApiToken,
): Promise<{ token: ApiToken; secret: string }> {
  const name = checkName(typed);
  if (days < 1 || days > MAX_DAYS) throw new InputError(`A token lasts from 1 to ${MAX_DAYS} days.`, 'days');
  const secret = newSecret('tm_');
  const [digest, createdAt] = [digestOf(secret), Date.now()];
  return database.write(async ({ manager }) => {
    if ((await manager.countBy(ApiToken, { userId })) >= MAX_TOKENS) {
      throw new InputError(`A user has at most ${MAX_TOKENS} tokens. Revoke one first.`);
    }
    await manager.insert(ApiToken, {
      userId,
      name,
      digest,
      isReadOnly,
      createdAt,
      expiresAt: createdAt + days * DAY_MS,
    });
    return { token: await manager.findOneByOrFail(ApiToken, { digest }), secret };
  });
}

export function listApiTokens(database: Database, userId: number): Promise<ApiToken[]> {
  return database.read(({ manager }) => manager.find(ApiToken, { where: { userId }, order: { createdAt: 'DESC' } }));
}

export function revokeApiToken(database: Database, userId: number, id: number): Promise<ApiToken> {
  return database.write(async ({ manager }) => {
    const token = await manager.findOneBy(ApiToken, { id, userId });
    if (!token) throw new InputError('You have no such token. It may have been revoked already.', 'id');
    await manager.delete(ApiToken, id);
    return token;
  });
}

/** Null if it is unknown, revoked or expired. */
export async function useApiToken(database: Database, secret: string): Promise<ApiToken | null> {
  const now = Date.now();
  const where = { digest: digestOf(secret), expiresAt: MoreThan(now) };
  const token = await database.read(({ manager }) => manager.findOneBy(ApiToken, where));
  if (token && now - (token.lastUsedAt ?? 0) > LAST_USE_MS) {
    await database
      .write(({ manager }) => manager.update(ApiToken, token.id, { lastUsedAt: now }), 1000)
      .catch((error: unknown) => {
        // A database that is full or busy can still be read.
        if (!(error instanceof DatabaseUnavailableError)) throw error;
      });
  }
  return token;
}
