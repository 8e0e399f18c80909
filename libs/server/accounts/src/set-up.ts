import { hash, timingSafeEqual } from 'node:crypto';
import { type Database, findSecret, secretNamed, Site, type Transaction, User } from '@tidemark/database';
import { InputError } from '@tidemark/dto';
import { checkDomain } from './site-checks';
import { insertSite, type NewSite } from './sites';
import { insertUser, type NewUser, prepareUser } from './users';

const TOKEN = 'set-up-token';

const alreadySetUp = (): InputError => new InputError('Tidemark is set up already. Sign in instead.', 'token');

export async function needsSetUp(database: Database): Promise<boolean> {
  return !(await database.read(({ manager }) => manager.exists(User)));
}

/** What lets its bearer create the first admin, for as long as there is no user. */
export async function setUpToken(database: Database): Promise<string | undefined> {
  return (await needsSetUp(database)) ? secretNamed(database, TOKEN) : undefined;
}

async function checkToken(tx: Transaction, token: string): Promise<void> {
  if (await tx.manager.exists(User)) throw alreadySetUp();
  const expected = await findSecret(tx, TOKEN);
  if (expected && timingSafeEqual(hash('sha256', expected, 'buffer'), hash('sha256', token, 'buffer'))) return;
  throw new InputError('This set-up link is not valid. Open the one that the server printed when it started.', 'token');
}

/** Creates the first admin, and the first site unless the command line has added it already. */
export async function setUp(
  database: Database,
  token: string,
  admin: Omit<NewUser, 'role'>,
  firstSite: NewSite,
): Promise<{ user: User; site: Site }> {
  // Checked before the slow hash as well, so that anonymous callers cannot make the server work.
  await database.read((tx) => checkToken(tx, token));
  const prepared = await prepareUser({ ...admin, role: 'ADMIN' });
  return database.write(async (tx) => {
    await checkToken(tx, token);
    // Of two requests at once, only one gets to delete it.
    if (!(await tx.run('DELETE FROM secrets WHERE name = ?', [TOKEN]))) throw alreadySetUp();
    const existing = await tx.manager.findOneBy(Site, { domain: checkDomain(firstSite.domain) });
    return { site: existing ?? (await insertSite(tx, firstSite)), user: await insertUser(tx, prepared) };
  });
}
