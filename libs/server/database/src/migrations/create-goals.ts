import type { Types } from '../dialects/dialect';
import { ForwardMigration } from './forward-migration';

export class CreateGoals extends ForwardMigration {
  readonly name = 'CreateGoals1797811200090';

  protected statements(types: Types): string[] {
    return ['goals', 'funnels'].map(
      (table) => `CREATE TABLE IF NOT EXISTS ${table} (
        id ${types.serial},
        site_id BIGINT NOT NULL,
        name ${types.key(100)} NOT NULL,
        definition ${types.text} NOT NULL,
        UNIQUE (site_id, name),
        FOREIGN KEY (site_id) REFERENCES sites (id) ON DELETE CASCADE
      ) ${types.table}`,
    );
  }
}
