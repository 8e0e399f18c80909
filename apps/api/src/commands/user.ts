import { addUser, checkEmail } from '@tidemark/accounts';
import { InputError, type Role, ROLES } from '@tidemark/dto';
import type { Command } from 'commander';
import { passwordFromStdin, promptForPassword } from '../terminal/password';
import { examples, repeatable, siteNamed, withDatabase } from './shared';

interface AddOptions {
  role: string;
  site?: string[];
  name?: string;
  passwordStdin?: boolean;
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
    const sites = role === 'ADMIN' ? 'every site' : domains.join(', ') || 'no site yet';
    console.log(`Added ${email} as ${role.toLowerCase()}, with access to ${sites}.`);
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
}
