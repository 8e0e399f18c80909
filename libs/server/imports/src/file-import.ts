import { Calendar } from '@tidemark/calendar';
import { type Database, secretNamed } from '@tidemark/database';
import { isOwnHost, type SiteDto } from '@tidemark/dto';
import { addressMatcher } from '@tidemark/enrich';
import { openEventFile, type Position, type ReadContext, type ReadOptions } from '@tidemark/importers';
import { patternExcluding } from '@tidemark/ingest';
import { EventImporter } from './event-importer';

/**
 * A waiting event may keep its whole line in memory, and a long text such as a stack is copied several times on its
 * way to the database. Long lines are therefore committed sooner: when they exceed the usual length by this much in all.
 */
const EXTRA_CHARACTERS_PER_COMMIT = 1_000_000;
const USUAL_LINE_CHARACTERS = 400;

export interface ImportSummary {
  format: string;
  stored: number;
  repeated: number;
  /** Lines by the reason that they gave no event. */
  skipped: Map<string, number>;
  /** What had to be assumed, such as the zone of times that name none. */
  notes: string[];
}

export interface ImportOptions extends ReadOptions {
  locate: ReadContext['locate'];
  /** Takes the events, where they are not simply to be stored. */
  importer?: EventImporter;
  onBadLine(line: number, cause: string, reason: string): void;
  /** Called after each batch of lines, and once more at the end, also when the file ends in a failure. */
  onProgress?(soFar: ImportSummary, position: Position): void;
}

function exclusionsOf({ settings }: SiteDto): ReadContext['excludes'] {
  const isExcludedAddress = addressMatcher(settings.excludedAddresses);
  const isExcludedPage = (url: string): boolean =>
    settings.excludedPaths.length > 0 && URL.canParse(url) && patternExcluding(new URL(url), settings) !== undefined;
  return (url, address = '') => isExcludedAddress(address) || isExcludedPage(url);
}

async function readContextOf(database: Database, site: SiteDto, options: ImportOptions): Promise<ReadContext> {
  const calendar = Calendar.of(site.timezone);
  return {
    ...options,
    domain: site.domain,
    timezone: site.timezone,
    isOwnHost: (host) => isOwnHost(site, host),
    excludes: exclusionsOf(site),
    dayOf: (instant) => calendar.dayOf(instant),
    secret: await secretNamed(database, 'logs'),
  };
}

/** Stores a file's events. What was read before a failure stays stored. */
export async function importFile(
  database: Database,
  site: SiteDto,
  bytes: AsyncIterable<Buffer>,
  options: ImportOptions,
): Promise<ImportSummary> {
  const file = await openEventFile(bytes, await readContextOf(database, site, options));
  const { importer = new EventImporter(database, site) } = options;
  const skipped = new Map<string, number>();
  const skip = (line: number, reason: string, cause: string | undefined): void => {
    skipped.set(reason, (skipped.get(reason) ?? 0) + 1);
    if (cause) options.onBadLine(line, cause, reason);
  };
  const summarize = (): ImportSummary => {
    const { stored, repeated, tooOld } = importer;
    if (tooOld > 0) skipped.set('on days that retention has closed', tooOld);
    return { format: file.format, stored, repeated, skipped, notes: file.notes() };
  };

  let [characters, extraCharacters] = [0, 0];
  try {
    for await (const batch of file.batches) {
      for (const reading of batch) {
        const cause = 'event' in reading ? importer.add(reading.event) : reading.cause;
        if ('skipped' in reading) skip(reading.line, reading.skipped, cause);
        else if (cause) skip(reading.line, 'invalid', cause);
      }
      const position = file.position();
      extraCharacters += Math.max(0, position.characters - characters - batch.length * USUAL_LINE_CHARACTERS);
      characters = position.characters;
      if (importer.isFull || extraCharacters > EXTRA_CHARACTERS_PER_COMMIT) {
        extraCharacters = 0;
        await importer.commit();
      }
      options.onProgress?.(summarize(), position);
    }
  } finally {
    await importer.commit();
    options.onProgress?.(summarize(), file.position());
  }
  return summarize();
}
