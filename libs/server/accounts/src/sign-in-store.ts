import { callbackify } from 'node:util';
import { type Database, SignIn } from '@tidemark/database';
import session, { type SessionData } from 'express-session';
import { LessThan } from 'typeorm';
import { digestOf } from './secret-texts';

declare module 'express-session' {
  interface SessionData {
    userId: number;
  }
}

export const SIGN_IN_MS = 24 * 3_600_000;

type Done = (error?: unknown) => void;
const ignore: Done = () => undefined;

/** Keeps express-session's sessions in the database. It has no `touch`, so use does not make a sign-in last longer. */
export class SignInStore extends session.Store {
  constructor(private readonly database: Database) {
    super();
  }

  get(id: string, done: (error: unknown, data?: SessionData | null) => void): void {
    callbackify(async () => {
      // Every request asks this, and TypeORM takes longer to write the query than the database to answer it.
      const sql = 'SELECT data FROM sign_ins WHERE digest = ? AND expires_at > ?';
      const signIn = await this.database.read((tx) => tx.first<{ data: string }>(sql, [digestOf(id), Date.now()]));
      return signIn ? (JSON.parse(signIn.data) as SessionData) : null;
    })(done);
  }

  set(id: string, data: SessionData, done = ignore): void {
    const digest = digestOf(id);
    const expiresAt = Date.now() + (data.cookie.maxAge ?? SIGN_IN_MS);
    callbackify(() =>
      this.database.write(async ({ manager }) => {
        await manager.delete(SignIn, [digest]);
        await manager.delete(SignIn, { expiresAt: LessThan(Date.now()) });
        await manager.insert(SignIn, { digest, userId: data.userId, data: JSON.stringify(data), expiresAt });
      }),
    )(done);
  }

  destroy(id: string, done = ignore): void {
    callbackify(() => this.database.write(({ manager }) => manager.delete(SignIn, [digestOf(id)])))(done);
  }
}
