import { type Database, findSecret } from '@tidemark/database';
import { InputError } from '@tidemark/dto';

/** A restore takes many transactions. From its first to its last, this secret names the process that is at it. */
export const RESTORE_MARK = 'restore-under-way';

export async function refuseIfHalfRestored(database: Database): Promise<void> {
  if ((await database.read((tx) => findSecret(tx, RESTORE_MARK))) === undefined) return;
  throw new InputError('A restore into this database has not finished. Wait for it, or run `tidemark restore` again.');
}
