import type { Types } from '../dialects/dialect';
import { ForwardMigration } from './forward-migration';

export class CreateNotes extends ForwardMigration {
  readonly name = 'CreateNotes1797811200031';

  protected statements(types: Types): string[] {
    return [
      `CREATE TABLE IF NOT EXISTS notes (
        id ${types.serial},
        site_id BIGINT NOT NULL,
        day INT NOT NULL,
        text ${types.text} NOT NULL,
        UNIQUE (site_id, day, id),
        FOREIGN KEY (site_id) REFERENCES sites (id) ON DELETE CASCADE
      ) ${types.table}`,
    ];
  }
}
