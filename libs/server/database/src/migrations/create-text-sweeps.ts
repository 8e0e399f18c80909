import type { Types } from '../dialects/dialect';
import { ForwardMigration } from './forward-migration';

/** What it takes to erase the texts of deleted events. Sites that have deleted some already are due at once. */
export class CreateTextSweeps extends ForwardMigration {
  readonly name = 'CreateTextSweeps1797811200110';

  protected statements(types: Types): string[] {
    return [
      `CREATE TABLE IF NOT EXISTS text_sweeps (
        site_id INT NOT NULL PRIMARY KEY,
        requested BIGINT NOT NULL,
        done BIGINT NOT NULL,
        epoch BIGINT NOT NULL,
        alive_at BIGINT
      ) ${types.table}`,
      `CREATE TABLE IF NOT EXISTS spared_texts (
        site_id INT NOT NULL,
        text_id BIGINT NOT NULL,
        PRIMARY KEY (site_id, text_id)
      ) ${types.clusteredTable}`,
      `INSERT INTO text_sweeps (site_id, requested, done, epoch)
       SELECT id, 1, 0, 0 FROM sites
       WHERE (closed_before IS NOT NULL OR id IN (SELECT site_id FROM imports WHERE removed_events > 0))
         AND id NOT IN (SELECT site_id FROM text_sweeps)`,
    ];
  }
}
