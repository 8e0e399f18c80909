import { type Database, DatabaseUnavailableError } from '@tidemark/database';
import { type ImportOutcome, InputError, type SiteDto } from '@tidemark/dto';
import type { StoredEvent } from '@tidemark/events';
import { EventImporter } from './event-importer';
import { importFile, type ImportOptions, type ImportSummary } from './file-import';
import { RunningImport } from './running-import';
import type { Source } from './sources';

const MAX_BAD_LINES = 20;
const AMBIGUOUS = 'Some lines can be read in two ways. Import the file again, saying how; nothing will count twice.';

export interface RecordingOptions extends ImportOptions {
  /** The record to fill, where one has been announced already. */
  importId?: number;
  /** What is left to do before the import counts as ended. */
  conclude?(): Promise<void>;
}

class RecordingImporter extends EventImporter {
  constructor(
    database: Database,
    site: SiteDto,
    private readonly running: RunningImport,
  ) {
    super(database, site);
  }

  protected override store(events: StoredEvent[]): Promise<number> {
    return this.running.store(events);
  }
}

function describeFailure(error: unknown): string {
  if (error instanceof InputError) return error.message;
  const cause = error instanceof DatabaseUnavailableError ? 'The database was not available' : 'Something went wrong';
  return `${cause}. Import the file again to add the rest; nothing will count twice.`;
}

/** Imports a file so that it shows among the site's past imports, and can be undone. */
export async function importOnRecord(
  database: Database,
  site: SiteDto,
  source: Source,
  options: RecordingOptions,
): Promise<ImportSummary> {
  const details = { siteId: site.id, fileName: source.name, uploadedBy: null };
  const running = new RunningImport(database, options.importId ?? (await RunningImport.announce(database, details)));
  const faults: ImportOutcome['faults'] = [];
  try {
    const summary = await importFile(database, site, source.open(), {
      ...options,
      importer: new RecordingImporter(database, site, running),
      onBadLine(line, cause, reason) {
        if (faults.length < MAX_BAD_LINES) faults.push({ line, cause });
        options.onBadLine(line, cause, reason);
      },
      onProgress(soFar, position) {
        const { format, repeated, notes } = soFar;
        const skipped = [...soFar.skipped].map(([reason, count]) => ({ reason, count }));
        const size = position.size ?? source.size;
        running.outcome = { format, repeated, skipped, faults, notes };
        running.shareRead = size ? Math.min(position.read / size, 1) : null;
        options.onProgress?.(soFar, position);
      },
    });
    await options.conclude?.();
    await running.finish(summary.skipped.has('ambiguous') ? AMBIGUOUS : undefined);
    return summary;
  } catch (error) {
    await running.finish(describeFailure(error)).catch(() => undefined);
    throw error;
  }
}
