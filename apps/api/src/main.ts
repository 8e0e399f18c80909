import { Command } from 'commander';
import { demoCommand } from './commands/demo';
import { importCommand } from './commands/import';
import { rebuildCommand } from './commands/rebuild';
import { serveCommand } from './commands/serve';
import { siteCommand } from './commands/site';
import { userCommand } from './commands/user';
import { VERSION } from './package';
import { reportFailure } from './terminal/failure';

const COMMANDS = [serveCommand, siteCommand, userCommand, importCommand, demoCommand, rebuildCommand];

const program = new Command('tidemark')
  .description("Cookieless web analytics: a site's traffic, speed and JavaScript errors.")
  .version(VERSION)
  .configureOutput({ outputError: (text, write) => write(text.replace(/^error:/, 'tidemark:')) })
  .addHelpText('after', '\nEvery command works on the database in DATABASE_URL, by default sqlite:data/tidemark.db.');

for (const addTo of COMMANDS) addTo(program);
await program.parseAsync().catch(reportFailure);
