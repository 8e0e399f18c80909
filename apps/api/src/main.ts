import { Command } from 'commander';
import { backupCommand } from './commands/backup';
import { demoCommand } from './commands/demo';
import { doctorCommand } from './commands/doctor';
import { exportCommand } from './commands/export';
import { helpCommand } from './commands/help';
import { importCommand } from './commands/import';
import { rebuildCommand } from './commands/rebuild';
import { restoreCommand } from './commands/restore';
import { serveCommand } from './commands/serve';
import { examples } from './commands/shared';
import { siteCommand } from './commands/site';
import { sourcemapsCommand } from './commands/sourcemaps';
import { userCommand } from './commands/user';
import { VERSION } from './package';
import { reportFailure } from './terminal/failure';
import { checkRequiredOptionsLast, inOneLine } from './terminal/usage-errors';

const COMMANDS = [
  serveCommand,
  siteCommand,
  userCommand,
  importCommand,
  exportCommand,
  sourcemapsCommand,
  backupCommand,
  restoreCommand,
  demoCommand,
  rebuildCommand,
  doctorCommand,
  helpCommand,
];

const program = new Command('tidemark')
  .description("Cookieless web analytics: a site's traffic, speed and JavaScript errors.")
  .version(VERSION)
  .configureOutput({ outputError: (text, write) => write(inOneLine(text)) })
  .addHelpText('after', '\nEvery command works on the database in DATABASE_URL, by default sqlite:data/tidemark.db.')
  .addHelpText(
    'after',
    examples('tidemark demo && tidemark serve', 'tidemark site add example.com', 'tidemark help site add'),
  );

for (const addTo of COMMANDS) addTo(program);
checkRequiredOptionsLast(program);
await program.parseAsync().catch(reportFailure);
