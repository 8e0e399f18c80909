import type { Types } from '../dialects/dialect';
import { ForwardMigration } from './forward-migration';

export class CreateImports extends ForwardMigration {
  readonly name = 'CreateImports1797811200081';

  // No index: an undo is rare, and scans the days that its import touched.
  protected override readonly newColumns = [{ table: 'events', name: 'import_id', type: 'INT' }];

  protected statements(types: Types): string[] {
    return [
      // The unique key is the index by which each server looks for an undo, every second.
      `CREATE TABLE IF NOT EXISTS imports (
        id ${types.serial},
        site_id BIGINT NOT NULL,
        file_name ${types.text} NOT NULL,
        uploaded_by ${types.key(254)},
        state ${types.key(16)} NOT NULL,
        started_at BIGINT NOT NULL,
        alive_at BIGINT NOT NULL,
        share_read DOUBLE,
        stored_events BIGINT NOT NULL,
        removed_events BIGINT NOT NULL,
        first_day INT,
        last_day INT,
        outcome ${types.text},
        UNIQUE (state, id),
        FOREIGN KEY (site_id) REFERENCES sites (id) ON DELETE CASCADE
      ) ${types.table}`,
    ];
  }
}
