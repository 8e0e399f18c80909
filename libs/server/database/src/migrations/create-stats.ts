import type { Types } from '../dialects/dialect';
import { ForwardMigration } from './forward-migration';

/** Everything in these tables can be derived again from the events. */
export class CreateStats extends ForwardMigration {
  readonly name = 'CreateStats1797811200003';

  protected statements(types: Types): string[] {
    return [
      `CREATE TABLE IF NOT EXISTS session_blocks (
        site_id INT NOT NULL,
        day INT NOT NULL,
        block INT NOT NULL,
        data ${types.blob} NOT NULL,
        PRIMARY KEY (site_id, day, block)
      ) ${types.table}`,
      `CREATE TABLE IF NOT EXISTS visitor_blocks (
        site_id INT NOT NULL,
        day INT NOT NULL,
        visitor BIGINT NOT NULL,
        block INT NOT NULL,
        PRIMARY KEY (site_id, day, visitor)
      ) ${types.clusteredTable}`,
      `CREATE TABLE IF NOT EXISTS periods (
        site_id INT NOT NULL,
        grain ${types.key(8)} NOT NULL,
        first_day INT NOT NULL,
        revision BIGINT NOT NULL,
        rollup_level TINYINT NOT NULL,
        changed_at BIGINT NOT NULL,
        PRIMARY KEY (site_id, grain, first_day)
      ) ${types.clusteredTable}`,
      `CREATE TABLE IF NOT EXISTS rollups (
        site_id INT NOT NULL,
        grain ${types.key(8)} NOT NULL,
        first_day INT NOT NULL,
        subject ${types.key(48)} NOT NULL,
        part INT NOT NULL,
        data ${types.blob} NOT NULL,
        PRIMARY KEY (site_id, grain, first_day, subject, part)
      ) ${types.table}`,
    ];
  }
}
