import type { Types } from '../dialects/dialect';
import { ForwardMigration } from './forward-migration';

export class CreateErrorWorkflow extends ForwardMigration {
  readonly name = 'CreateErrorWorkflow1797811200032';

  protected statements(types: Types): string[] {
    return [
      `CREATE TABLE IF NOT EXISTS error_decisions (
        site_id BIGINT NOT NULL,
        error_group ${types.key(16)} NOT NULL,
        decision ${types.key(16)} NOT NULL,
        decided_at BIGINT NOT NULL,
        PRIMARY KEY (site_id, error_group),
        FOREIGN KEY (site_id) REFERENCES sites (id) ON DELETE CASCADE
      ) ${types.clusteredTable}`,
      // A map is gzipped and cut into parts, so that no row comes near MySQL's max_allowed_packet.
      `CREATE TABLE IF NOT EXISTS source_maps (
        site_id BIGINT NOT NULL,
        release_name ${types.key(128)} NOT NULL,
        script ${types.key(512)} NOT NULL,
        part INT NOT NULL,
        uploaded_at BIGINT NOT NULL,
        data ${types.blob} NOT NULL,
        PRIMARY KEY (site_id, release_name, script, part),
        FOREIGN KEY (site_id) REFERENCES sites (id) ON DELETE CASCADE
      ) ${types.table}`,
    ];
  }
}
