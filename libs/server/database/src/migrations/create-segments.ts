import type { Types } from '../dialects/dialect';
import { ForwardMigration } from './forward-migration';

/**
 * Column segments take the place of blocks of sessions. Rollups keep their format. A period whose `dimensions` is null
 * has no segments yet: the server makes them from its events in the background.
 */
export class CreateSegments extends ForwardMigration {
  readonly name = 'CreateSegments1797811200100';

  protected override readonly newColumns = [
    { table: 'periods', name: 'dimensions', type: 'TEXT' },
    { table: 'periods', name: 'generation', type: 'BIGINT NOT NULL DEFAULT 0' },
    { table: 'pending_visitors', name: 'event_ids', type: 'TEXT' },
    { table: 'sites', name: 'first_closed_day', type: 'INT' },
    { table: 'sites', name: 'zone_changes', type: 'INT NOT NULL DEFAULT 0' },
  ];

  protected statements(types: Types): string[] {
    return [
      `CREATE TABLE IF NOT EXISTS segments (
        site_id INT NOT NULL,
        day INT NOT NULL,
        segment INT NOT NULL,
        version INT NOT NULL,
        row_counts ${types.text} NOT NULL,
        PRIMARY KEY (site_id, day, segment)
      ) ${types.clusteredTable}`,
      `CREATE TABLE IF NOT EXISTS segment_blobs (
        site_id INT NOT NULL,
        day INT NOT NULL,
        segment INT NOT NULL,
        name ${types.key(64)} NOT NULL,
        part INT NOT NULL,
        data ${types.blob} NOT NULL,
        PRIMARY KEY (site_id, day, segment, name, part)
      ) ${types.table}`,
      `CREATE TABLE IF NOT EXISTS busy_visitors (
        site_id INT NOT NULL,
        day INT NOT NULL,
        visitor BIGINT NOT NULL,
        PRIMARY KEY (site_id, day, visitor)
      ) ${types.clusteredTable}`,
      `UPDATE sites SET first_closed_day = (
        SELECT MIN(first_day) FROM periods WHERE site_id = sites.id AND grain = 'day' AND first_day < closed_before
      )`,
      'DROP TABLE IF EXISTS session_blocks',
      'DROP TABLE IF EXISTS visitor_blocks',
    ];
  }
}
