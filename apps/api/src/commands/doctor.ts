import type { Command } from 'commander';
import type { Result } from '../doctor/examine';
import { counted } from '../terminal/words';
import { examples } from './shared';

async function run({ json, strict }: { json?: boolean; strict?: boolean }): Promise<void> {
  const { examine } = await import('../doctor/examine');
  const results: Result[] = [];
  for await (const result of examine()) {
    results.push(result);
    if (!json) console.log(`${result.status.padEnd(9)}${result.check.padEnd(11)}${result.message}`);
  }
  const failures = results.filter(({ status }) => status === 'failed').length;
  const warnings = results.filter(({ status }) => status === 'warning').length;
  if (json) console.log(JSON.stringify(results, null, 2));
  else console.log(`\n${counted(failures, 'failure')} and ${counted(warnings, 'warning')}.`);
  if (failures > 0) process.exitCode = 1;
  else if (strict && warnings > 0) process.exitCode = 2;
}

export function doctorCommand(program: Command): void {
  program
    .command('doctor')
    .description('Check the settings, database, disk, clock and mail server. Exits with 1 if a check fails.')
    .option('--strict', 'exit with 2 if there are warnings')
    .option('--json', 'print JSON')
    .addHelpText('after', "\nRun it with the server's settings, as the server's user.")
    .addHelpText('after', examples('tidemark doctor', 'tidemark doctor --strict --json'))
    .action(run);
}
