import { listSites, listUsers } from '@tidemark/accounts';
import { type Database, describeDatabase, findDamage } from '@tidemark/database';
import { cannotStoreEvents, testStorage } from '@tidemark/health';
import { refuseIfHalfRestored } from '@tidemark/portability';
import { sizeOf } from '../terminal/words';
import { failed, type Finding, ok, warning } from './finding';

export async function checkDatabase(database: Database): Promise<Finding[]> {
  await refuseIfHalfRestored(database);
  const { name, bytes } = await database.read(describeDatabase);
  const problem = await testStorage(database);
  const findings = [
    problem ? failed(cannotStoreEvents(problem)) : ok(`${name} holds ${sizeOf(bytes)}, and accepts writes.`),
  ];
  if ((await listSites(database)).length + (await listUsers(database)).length === 0) {
    findings.push(warning("It has no site and no user. Check that DATABASE_URL is the server's."));
  }
  return findings;
}

export async function checkIntegrity(database: Database): Promise<Finding[]> {
  const damage = await findDamage(database);
  if (damage.length === 0) return [ok('The database found no damage in its tables and indexes.')];
  return [
    failed(`The database is damaged (${damage.join('; ')}). Restore a backup into a new one, and keep this one.`),
  ];
}
