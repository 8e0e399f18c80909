import { Calendar } from '@tidemark/calendar';
import { type Database, secretNamed } from '@tidemark/database';
import { isOwnHost, type SiteDto } from '@tidemark/dto';
import { openEventFile, type ReadContext } from '@tidemark/importers';
import { EventImporter } from '@tidemark/ingest';

export interface ImportSummary {
  format: string;
  stored: number;
  repeated: number;
  /** Lines by the reason that they gave no event. */
  skipped: Map<string, number>;
  notes: string[];
}

export interface ImportOptions {
  locate: ReadContext['locate'];
  onFault(line: number, cause: string): void;
}

async function readContextOf(database: Database, site: SiteDto, locate: ReadContext['locate']): Promise<ReadContext> {
  const calendar = Calendar.of(site.timezone);
  return {
    domain: site.domain,
    timezone: site.timezone,
    isOwnHost: (host) => isOwnHost(site, host),
    dayOf: (instant) => calendar.dayOf(instant),
    secret: await secretNamed(database, 'logs'),
    locate,
  };
}

/** Stores a file's events. What was read before a failure stays stored. */
export async function importFile(
  database: Database,
  site: SiteDto,
  bytes: AsyncIterable<Buffer>,
  options: ImportOptions,
): Promise<ImportSummary> {
  const file = await openEventFile(bytes, await readContextOf(database, site, options.locate));
  const importer = new EventImporter(database, site);
  const skipped = new Map<string, number>();
  const skip = (line: number, reason: string, cause: string | undefined): void => {
    skipped.set(reason, (skipped.get(reason) ?? 0) + 1);
    if (cause) options.onFault(line, cause);
  };
  try {
    for await (const batch of file.batches) {
      for (const reading of batch) {
        const cause = 'event' in reading ? importer.add(reading.event) : reading.cause;
        if ('skipped' in reading) skip(reading.line, reading.skipped, cause);
        else if (cause) skip(reading.line, 'invalid', cause);
      }
      if (importer.isFull) await importer.commit();
    }
  } finally {
    await importer.commit();
  }
  return { format: file.format, stored: importer.stored, repeated: importer.repeated, skipped, notes: file.notes() };
}
