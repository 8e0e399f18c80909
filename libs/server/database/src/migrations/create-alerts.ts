import type { Types } from '../dialects/dialect';
import { ForwardMigration } from './forward-migration';

/** A UNIQUE that ends in `id` is the one way to declare an index that both databases take inside CREATE TABLE. */
export class CreateAlerts extends ForwardMigration {
  readonly name = 'CreateAlerts1797811200033';

  protected statements(types: Types): string[] {
    return [
      `CREATE TABLE IF NOT EXISTS alerts (
        id ${types.serial},
        site_id BIGINT NOT NULL,
        rule ${types.text} NOT NULL,
        emails ${types.text} NOT NULL,
        webhook_url ${types.text},
        webhook_secret ${types.text} NOT NULL,
        origin ${types.text},
        is_enabled BOOLEAN NOT NULL,
        watching_since BIGINT NOT NULL,
        revision BIGINT NOT NULL,
        checked_at BIGINT,
        reading ${types.text},
        FOREIGN KEY (site_id) REFERENCES sites (id) ON DELETE CASCADE
      ) ${types.table}`,
      `CREATE TABLE IF NOT EXISTS alert_incidents (
        id ${types.serial},
        site_id BIGINT NOT NULL,
        alert_id BIGINT NOT NULL,
        subject ${types.key(64)} NOT NULL,
        description ${types.text} NOT NULL,
        started_at BIGINT NOT NULL,
        ended_at BIGINT,
        UNIQUE (alert_id, subject),
        FOREIGN KEY (alert_id) REFERENCES alerts (id) ON DELETE CASCADE
      ) ${types.table}`,
      `CREATE TABLE IF NOT EXISTS alert_deliveries (
        id ${types.serial},
        site_id BIGINT NOT NULL,
        alert_id BIGINT NOT NULL,
        channel ${types.key(16)} NOT NULL,
        recipient ${types.text} NOT NULL,
        message ${types.text} NOT NULL,
        is_test BOOLEAN NOT NULL,
        state ${types.key(16)} NOT NULL,
        attempts INT NOT NULL,
        created_at BIGINT NOT NULL,
        due_at BIGINT NOT NULL,
        leased_until BIGINT NOT NULL,
        failure ${types.text},
        UNIQUE (alert_id, id),
        UNIQUE (state, alert_id, id),
        FOREIGN KEY (alert_id) REFERENCES alerts (id) ON DELETE CASCADE
      ) ${types.table}`,
    ];
  }
}
