import type { Database } from '@tidemark/database';
import type { SiteDto } from '@tidemark/dto';
import { type StoredEvent, unknownIds } from '@tidemark/events';
import type { CopyCounter } from '@tidemark/importers';
import { EventImporter } from './event-importer';

/** Counts what an import would store, and only reads the database. */
export class DryRunImporter extends EventImporter {
  /** `met` has the ids of the run's earlier events, which a real import would have stored by now. */
  constructor(
    database: Database,
    site: SiteDto,
    private readonly met: CopyCounter,
  ) {
    super(database, site);
  }

  protected override async store(events: StoredEvent[]): Promise<number> {
    const unmet = events.filter(({ idHigh, idLow }) => this.met.count(idHigh, idLow) === 1);
    return (await this.database.read((tx) => unknownIds(tx, this.site.id, unmet))).length;
  }
}
