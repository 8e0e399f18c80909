import type { Types } from '../dialects/dialect';
import { ForwardMigration } from './forward-migration';

export class CreateAccounts extends ForwardMigration {
  readonly name = 'CreateAccounts1797811200001';

  protected statements(types: Types): string[] {
    return [
      `CREATE TABLE IF NOT EXISTS secrets (
        name ${types.key(64)} NOT NULL PRIMARY KEY,
        value ${types.text} NOT NULL
      ) ${types.table}`,
      `CREATE TABLE IF NOT EXISTS users (
        id ${types.serial},
        email ${types.key(254)} NOT NULL UNIQUE,
        display_name ${types.text} NOT NULL,
        role ${types.key(16)} NOT NULL,
        password_hash ${types.text} NOT NULL
      ) ${types.table}`,
      `CREATE TABLE IF NOT EXISTS sites (
        id ${types.serial},
        domain ${types.key(253)} NOT NULL UNIQUE,
        timezone ${types.key(64)} NOT NULL,
        is_sample BOOLEAN NOT NULL,
        settings ${types.text} NOT NULL,
        rebuild_due BOOLEAN NOT NULL
      ) ${types.table}`,
      `CREATE TABLE IF NOT EXISTS site_grants (
        user_id BIGINT NOT NULL,
        site_id BIGINT NOT NULL,
        PRIMARY KEY (user_id, site_id),
        FOREIGN KEY (user_id) REFERENCES users (id) ON DELETE CASCADE,
        FOREIGN KEY (site_id) REFERENCES sites (id) ON DELETE CASCADE
      ) ${types.clusteredTable}`,
      `CREATE TABLE IF NOT EXISTS sign_ins (
        digest ${types.key(64)} NOT NULL PRIMARY KEY,
        user_id BIGINT NOT NULL,
        data ${types.text} NOT NULL,
        expires_at BIGINT NOT NULL,
        FOREIGN KEY (user_id) REFERENCES users (id) ON DELETE CASCADE
      ) ${types.table}`,
    ];
  }
}
