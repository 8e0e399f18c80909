import type { Database } from '@tidemark/database';
import type { Storage } from '@tidemark/sessions';
import { type ScanHelpers, SqlSessionStore } from '@tidemark/store-sql';

/** The one place that chooses the store of sessions. */
export const storageOf = (database: Database, helpers?: ScanHelpers): Storage => ({
  database,
  store: new SqlSessionStore(database, helpers),
});
