import type { Database, Transaction } from '@tidemark/database';
import type { SessionStore } from '@tidemark/query';

/** The database with the raw events, and the store that is kept up to date from them. */
export interface Storage {
  database: Database;
  store: SessionStore<Transaction>;
}
