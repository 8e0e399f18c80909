import type { Types } from '../dialects/dialect';
import { ForwardMigration } from './forward-migration';

export class CreateEvents extends ForwardMigration {
  readonly name = 'CreateEvents1797811200002';

  protected statements(types: Types): string[] {
    return [
      `CREATE TABLE IF NOT EXISTS texts (
        id ${types.serial},
        site_id INT NOT NULL,
        kind TINYINT NOT NULL,
        digest BINARY(12) NOT NULL,
        value ${types.text} NOT NULL,
        lower_case ${types.blob},
        UNIQUE (site_id, kind, digest)
      ) ${types.table}`,
      `CREATE TABLE IF NOT EXISTS events (
        site_id INT NOT NULL,
        day INT NOT NULL,
        visitor BIGINT NOT NULL,
        id_high BIGINT NOT NULL,
        id_low INT NOT NULL,
        at BIGINT NOT NULL,
        type TINYINT NOT NULL,
        page_id BIGINT NOT NULL,
        link_id BIGINT NOT NULL,
        referrer_id BIGINT,
        client_id BIGINT NOT NULL,
        detail_id BIGINT,
        data ${types.text},
        PRIMARY KEY (site_id, day, visitor, id_high, id_low),
        UNIQUE (site_id, id_high, id_low)
      ) ${types.clusteredTable}`,
      `CREATE TABLE IF NOT EXISTS pending_visitors (
        site_id INT NOT NULL,
        day INT NOT NULL,
        ticket BIGINT NOT NULL,
        visitors ${types.text} NOT NULL,
        PRIMARY KEY (site_id, day, ticket)
      ) ${types.table}`,
      `CREATE TABLE IF NOT EXISTS drops (
        site_id INT NOT NULL,
        day INT NOT NULL,
        reason ${types.key(32)} NOT NULL,
        total BIGINT NOT NULL,
        example ${types.text},
        PRIMARY KEY (site_id, day, reason)
      ) ${types.table}`,
    ];
  }
}
