import { Command } from 'commander';
import { backupCommand } from './commands/backup';
import { demoCommand } from './commands/demo';
import { exportCommand } from './commands/export';
import { importCommand } from './commands/import';
import { rebuildCommand } from './commands/rebuild';
import { restoreCommand } from './commands/restore';
import { serveCommand } from './commands/serve';
import { siteCommand } from './commands/site';
import { sourcemapsCommand } from './commands/sourcemaps';
import { userCommand } from './commands/user';
import { VERSION } from './package';
import { reportFailure } from './terminal/failure';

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
];

const program = new Command('tidemark')
  .description("Cookieless web analytics: a site's traffic, speed and JavaScript errors.")
  .version(VERSION)
  .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, 'tidemark:')) })
  .addHelpText('after', '\nEvery command works on the database in DATABASE_URL, by default sqlite:data/tidemark.db.');

for (const addTo of COMMANDS) addTo(program);
await program.parseAsync().catch(reportFailure);
