import { constants, createReadStream } from 'node:fs';
import { access, stat } from 'node:fs/promises';
import { InputError } from '@tidemark/dto';
import { openCountryLookup } from '@tidemark/enrich';
import { catchUp } from '@tidemark/stats';
import type { Command } from 'commander';
import { importFile, type ImportSummary } from '../imports/file-import';
import { readSettings } from '../settings';
import { grouped } from '../terminal/words';
import { examples, FOR_BULK_WORK, siteNamed, withDatabase } from './shared';

const STDIN = '-';

async function checkReadable(path: string): Promise<void> {
  await access(path, constants.R_OK).catch((error: unknown) => {
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    throw new InputError(isMissing ? `There is no file ${path}.` : `This user may not read ${path}.`);
  });
  if ((await stat(path)).isDirectory()) throw new InputError(`${path} is a folder. Name its files, as in ${path}/*.`);
}

function printSummary(name: string, { format, stored, repeated, skipped, notes }: ImportSummary): void {
  const total = [...skipped.values()].reduce((sum, count) => sum + count, 0);
  console.log(
    `${name} (${format}): ${grouped(stored)} stored, ${grouped(repeated)} repeated, ${grouped(total)} skipped`,
  );
  for (const [reason, count] of [...skipped].sort((a, b) => b[1] - a[1])) console.log(`  ${grouped(count)} ${reason}`);
  for (const note of notes) console.log(`  ${note}`);
}

async function run(paths: string[], options: { site: string }): Promise<void> {
  for (const path of paths) if (path !== STDIN) await checkReadable(path);
  const locate = await openCountryLookup(readSettings().countryFile);
  await withDatabase(async (database) => {
    const site = await siteNamed(database, options.site);
    try {
      for (const path of paths) {
        const name = path === STDIN ? 'standard input' : path;
        const bytes = path === STDIN ? process.stdin : createReadStream(path, { highWaterMark: 256 * 1024 });
        const onFault = (line: number, cause: string): void => console.error(`${name}:${line}: ${cause}`);
        const summary = await importFile(database, site, bytes, { locate, onFault }).catch((error: unknown) => {
          throw error instanceof InputError ? new InputError(`${name}: ${error.message}`) : error;
        });
        printSummary(name, summary);
      }
    } finally {
      await catchUp(database, { rollUpAfterMs: 0 });
    }
  }, FOR_BULK_WORK);
}

export function importCommand(program: Command): void {
  program
    .command('import')
    .description('Import events or access logs. The format and gzip are detected, and nothing counts twice.')
    .argument('<file...>', 'the files, or - for standard input')
    .requiredOption('--site <domain>', 'the site that the events belong to')
    .addHelpText('after', examples('tidemark import /var/log/nginx/access.log* --site example.com'))
    .action(run);
}
