import { pipeline } from 'node:stream/promises';
import { fromDayNumber } from '@tidemark/dto';
import { checkExport, exportText, readExportPiece } from '@tidemark/portability';
import type { Command } from 'commander';
import { examples, siteNamed, withDatabase } from './shared';

interface ExportOptions {
  site: string;
  start?: string;
  end?: string;
  format?: string;
}

function run(options: ExportOptions): Promise<void> {
  const request = checkExport(options);
  return withDatabase(async (database) => {
    const site = await siteNamed(database, options.site);
    if (site.closedBefore !== null && request.start < site.closedBefore) {
      console.error(`Retention has deleted the events before ${fromDayNumber(site.closedBefore)}.`);
    }
    const text = exportText((position) => readExportPiece(database, site, request, position));
    await pipeline(text, process.stdout, { end: false }).catch((error: unknown) => {
      // A reader such as `head` has seen enough.
      if ((error as NodeJS.ErrnoException).code !== 'EPIPE') throw error;
    });
  });
}

export function exportCommand(program: Command): void {
  program
    .command('export')
    .description("Write a site's events to standard output, in a form that `import` reads.")
    .requiredOption('--site <domain>', 'the site whose events to write')
    .option('--start <day>', "the first day, as YYYY-MM-DD in the site's zone")
    .option('--end <day>', 'the last day')
    .option('--format <format>', 'ndjson or csv', 'ndjson')
    .addHelpText(
      'after',
      examples(
        'tidemark export --site example.com | gzip > example.ndjson.gz',
        'tidemark export --site example.com --start 2026-03-01 --end 2026-03-31 --format csv > march.csv',
      ),
    )
    .action(run);
}
