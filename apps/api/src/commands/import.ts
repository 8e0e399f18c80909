import { setFlagsFromString } from 'node:v8';
import type { Database } from '@tidemark/database';
import { InputError, type SiteDto } from '@tidemark/dto';
import { openCountryLookup } from '@tidemark/enrich';
import { checkReadOptions, CopyCounter, DATE_ORDERS, DECIMAL_MARKS, type ReadOptions } from '@tidemark/importers';
import {
  DryRunImporter,
  importFile,
  importOnRecord,
  type ImportOptions,
  type ImportSummary,
  type Source,
  sourceAt,
} from '@tidemark/imports';
import { catchUp } from '@tidemark/sessions';
import { type Command, Option } from 'commander';
import { Follower } from '../work/follower';
import { databaseUrl, readSettings } from '../settings';
import { storageOf } from '../storage';
import { reportFailure } from '../terminal/failure';
import { ImportReport } from '../terminal/import-report';
import { Progress } from '../terminal/progress';
import { counted } from '../terminal/words';
import { audit, examples, FOR_BULK_WORK, siteNamed, withDatabase } from './shared';

interface Flags extends ReadOptions {
  site: string;
  dryRun?: boolean;
  allErrors?: boolean;
}

/** A file that cannot be read fails the command, but not the files after it. */
async function importSource(
  database: Database,
  site: SiteDto,
  source: Source,
  options: Flags & Pick<ImportOptions, 'locate' | 'importer' | 'onProgress'>,
): Promise<void> {
  const report = new ImportReport(source, options);
  const reading: ImportOptions = {
    ...options,
    onBadLine: report.onBadLine,
    onProgress(soFar, position) {
      report.onProgress(soFar, position);
      options.onProgress?.(soFar, position);
    },
  };
  try {
    const importing = options.dryRun
      ? importFile(database, site, source.open(), reading)
      : importOnRecord(database, site, source, reading);
    const ambiguous = (await importing.finally(() => report.finish())).skipped.get('ambiguous');
    if (ambiguous) {
      const cause = `Skipped ${counted(ambiguous, 'ambiguous line')}, starting at ${report.ambiguity ?? ''}`;
      throw new InputError(`${cause}. Then run it again; nothing will count twice.`);
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    reportFailure(new InputError(`${source.name}: ${error.message}`));
  }
}

async function updateReports(database: Database, site: SiteDto): Promise<void> {
  const progress = new Progress();
  progress.show('Bringing the reports up to date…');
  await catchUp(storageOf(database), site.id).finally(() => progress.clear());
}

async function run(paths: string[], flags: Flags): Promise<void> {
  checkReadOptions(flags);
  // On a large machine V8 lets the heap reach four times what is in use before it collects.
  setFlagsFromString('--heap-growing-percent=50');
  const sources = await Promise.all([...new Set(paths)].map(sourceAt));
  const locate = await openCountryLookup(readSettings().countryFile);
  await withDatabase(async (database) => {
    const site = await siteNamed(database, flags.site);
    const met = flags.dryRun ? new CopyCounter() : undefined;
    const follower = new Follower(site.id, databaseUrl(), { isForBulkWrites: true });
    const onProgress = flags.dryRun ? undefined : ({ stored }: ImportSummary): void => follower.hearOf(stored);
    try {
      for (const source of sources) {
        const importer = met && new DryRunImporter(database, site, met);
        await importSource(database, site, source, { ...flags, locate, importer, onProgress });
        if (!flags.dryRun) await audit(database, 'import', { site: site.domain, file: source.name });
      }
      if (flags.dryRun) console.log('This was a dry run: nothing was stored.');
    } finally {
      met?.close();
      if (!flags.dryRun) await updateReports(database, site).finally(() => follower.stop());
    }
  }, FOR_BULK_WORK);
}

export function importCommand(program: Command): void {
  program
    .command('import')
    .description(
      "Import access logs, Umami's export, or events as NDJSON or CSV. The format, gzip and zip are detected, and nothing counts twice.",
    )
    .argument('<file...>', 'the files, or - for standard input')
    .requiredOption('--site <domain>', 'the site that the events belong to')
    .option('--dry-run', 'read and count, but store nothing')
    .option('--log-format <format>', 'the nginx or Apache format string of a log that is not detected')
    .option('--file-timezone <zone>', "the zone of times that name none, instead of the format's or the site's")
    .addOption(new Option('--date-order <order>', 'how to read a date such as 03/04/2026').choices(DATE_ORDERS))
    .addOption(new Option('--decimal <mark>', 'the decimal mark of a number such as 1,250').choices(DECIMAL_MARKS))
    .option('--encoding <name>', 'the encoding of a file that is not Unicode or Windows-1252')
    .option('--all-errors', "list every bad line, not just a file's first 100")
    .addHelpText(
      'after',
      examples(
        'tidemark import /var/log/nginx/access.log* --site example.com',
        'tidemark import umami-export.zip --site example.com --dry-run',
        `tidemark import edge.log --site example.com --log-format '$remote_addr $time_iso8601 "$request" $status "$http_user_agent"'`,
      ),
    )
    .action(run);
}
