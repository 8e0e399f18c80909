import {
  addUser,
  checkEmail,
  deleteUser,
  hasTwoFactor,
  listGrants,
  listTwoFactors,
  listUsers,
  requireUser,
  resetUser,
  stateOf,
} from '@tidemark/accounts';
import { InputError, type Role, ROLES } from '@tidemark/dto';
import type { Command } from 'commander';
import { confirmRemoval } from '../terminal/confirm';
import { passwordFromStdin, promptForPassword } from '../terminal/password';
import { printTable } from '../terminal/table';
import { audit, examples, repeatable, siteNamed, withDatabase } from './shared';

interface AddOptions {
  role: string;
  site?: string[];
  name?: string;
  passwordStdin?: boolean;
}

interface ResetOptions {
  passwordStdin?: boolean;
  removeTwoFactor?: boolean;
}

function checkRole(typed: string): Role {
  const role = ROLES.find((known) => known === typed.toUpperCase());
  if (role) return role;
  throw new InputError(`--role must be admin, analyst or viewer, not ${JSON.stringify(typed)}.`);
}

function add(
  typedEmail: string,
  { role: typedRole, site: domains = [], name, passwordStdin }: AddOptions,
): Promise<void> {
  const [email, role] = [checkEmail(typedEmail), checkRole(typedRole)];
  return withDatabase(async (database) => {
    // Nobody should type a password twice only to hear of a typing error.
    for (const domain of domains) await siteNamed(database, domain);
    const password = await (passwordStdin ? passwordFromStdin() : promptForPassword());
    await addUser(database, { email, password, role, name }, domains);
    await audit(database, 'addUser', { email, role, sites: domains });
    const sites = role === 'ADMIN' ? 'every site' : domains.join(', ') || 'no site yet';
    console.log(`Added ${email} as ${role.toLowerCase()}, with access to ${sites}.`);
  });
}

function reset(typedEmail: string, { passwordStdin, removeTwoFactor = false }: ResetOptions): Promise<void> {
  return withDatabase(async (database) => {
    const { id, email } = await database.read((tx) => requireUser(tx, typedEmail));
    const password = await (passwordStdin ? passwordFromStdin() : promptForPassword());
    await resetUser(database, email, { password, removesTwoFactor: removeTwoFactor });
    await audit(database, 'resetUser', { email, removeTwoFactor });
    console.log(`${email} can sign in with the new password, and is signed out everywhere else.`);
    if (await hasTwoFactor(database, id)) console.log('They still need a code. --remove-two-factor turns that off.');
  });
}

function remove(typedEmail: string, { yes }: { yes?: boolean }): Promise<void> {
  return withDatabase(async (database) => {
    const { email } = await database.read((tx) => requireUser(tx, typedEmail));
    if (!yes) await confirmRemoval(email, `This deletes ${email}, with their sign-ins and API tokens, for good.`);
    await deleteUser(database, email);
    await audit(database, 'deleteUser', { email });
    console.log(`Removed ${email}.`);
  });
}

function list({ json }: { json?: boolean }): Promise<void> {
  return withDatabase(async (database) => {
    const all = await listUsers(database);
    const ids = all.map(({ id }) => id);
    const [grants, twoFactors] = [await listGrants(database, ids), await listTwoFactors(database, ids)];
    const users = all.map((user) => ({
      email: user.email,
      name: user.displayName,
      role: user.role,
      state: stateOf(user),
      hasTwoFactor: twoFactors.some(({ userId }) => userId === user.id),
      sites: grants.flatMap(({ userId, domain }) => (userId === user.id ? domain : [])).sort(),
    }));
    if (json) console.log(JSON.stringify(users, null, 2));
    else if (users.length === 0) console.log('There is no user yet. Add one with `tidemark user add`.');
    else
      printTable(
        ['Email', 'Role', 'State', 'Two-factor', 'Sites'],
        users.map((user) => [
          user.email,
          user.role.toLowerCase(),
          user.state.toLowerCase(),
          user.hasTwoFactor ? 'on' : 'off',
          user.role === 'ADMIN' ? 'all' : user.sites.join(', ') || 'none',
        ]),
      );
  });
}

export function userCommand(program: Command): void {
  const user = program.command('user').description('Manage users.');
  user
    .command('add')
    .description('Add a user.')
    .argument('<email>', 'what they sign in with')
    .requiredOption('--role <role>', 'admin, analyst or viewer')
    .option('--site <domain>', 'a site that they may see (repeatable); an admin sees all', repeatable)
    .option('--name <name>', 'the name to show')
    .option('--password-stdin', 'read the password from standard input, instead of asking')
    .addHelpText(
      'after',
      examples(
        'tidemark user add me@example.com --role admin',
        'tidemark user add team@example.com --role viewer --site example.com',
      ),
    )
    .action(add);
  user
    .command('reset')
    .description('Let a user back in: set a new password, enable them and forget their failed attempts.')
    .argument('<email>', 'what they sign in with')
    .option('--password-stdin', 'read the password from standard input, instead of asking')
    .option('--remove-two-factor', 'also turn off their two-factor codes')
    .addHelpText('after', examples('tidemark user reset me@example.com --remove-two-factor'))
    .action(reset);
  user
    .command('remove')
    .description('Delete a user, unless they are the last admin who can sign in.')
    .argument('<email>', 'what they sign in with')
    .option('--yes', 'do not ask for confirmation')
    .addHelpText('after', examples('tidemark user remove team@example.com --yes'))
    .action(remove);
  user
    .command('list')
    .description('List the users.')
    .option('--json', 'print JSON')
    .addHelpText('after', examples('tidemark user list'))
    .action(list);
}
