import type { QueryRunner } from 'typeorm';
import type { Types } from '../dialects/dialect';
import { ForwardMigration } from './forward-migration';

const OF_USER = 'FOREIGN KEY (user_id) REFERENCES users (id) ON DELETE CASCADE';

export class CreateAccess extends ForwardMigration {
  readonly name = 'CreateAccess1797811200007';

  override async up(runner: QueryRunner): Promise<void> {
    if (!(await runner.hasColumn('users', 'is_disabled'))) {
      await runner.query('ALTER TABLE users ADD COLUMN is_disabled BOOLEAN NOT NULL DEFAULT 0');
    }
    await super.up(runner);
  }

  protected statements(types: Types): string[] {
    return [
      `CREATE TABLE IF NOT EXISTS user_revision (
        id INT NOT NULL PRIMARY KEY,
        revision BIGINT NOT NULL
      ) ${types.table}`,
      `CREATE TABLE IF NOT EXISTS password_links (
        user_id BIGINT NOT NULL PRIMARY KEY,
        digest ${types.key(64)} NOT NULL UNIQUE,
        expires_at BIGINT NOT NULL,
        ${OF_USER}
      ) ${types.table}`,
      `CREATE TABLE IF NOT EXISTS two_factors (
        user_id BIGINT NOT NULL PRIMARY KEY,
        secret ${types.key(64)} NOT NULL,
        last_step BIGINT,
        ${OF_USER}
      ) ${types.table}`,
      `CREATE TABLE IF NOT EXISTS recovery_codes (
        user_id BIGINT NOT NULL,
        digest ${types.key(64)} NOT NULL,
        PRIMARY KEY (user_id, digest),
        ${OF_USER}
      ) ${types.clusteredTable}`,
      `CREATE TABLE IF NOT EXISTS api_tokens (
        id ${types.serial},
        user_id BIGINT NOT NULL,
        name ${types.text} NOT NULL,
        digest ${types.key(64)} NOT NULL UNIQUE,
        is_read_only BOOLEAN NOT NULL,
        created_at BIGINT NOT NULL,
        expires_at BIGINT NOT NULL,
        last_used_at BIGINT,
        ${OF_USER}
      ) ${types.table}`,
      `CREATE TABLE IF NOT EXISTS share_links (
        id ${types.serial},
        site_id BIGINT NOT NULL,
        name ${types.text} NOT NULL,
        token ${types.key(64)} NOT NULL UNIQUE,
        created_at BIGINT NOT NULL,
        FOREIGN KEY (site_id) REFERENCES sites (id) ON DELETE CASCADE
      ) ${types.table}`,
      `CREATE TABLE IF NOT EXISTS throttles (
        name ${types.key(160)} NOT NULL PRIMARY KEY,
        attempts INT NOT NULL,
        expires_at BIGINT NOT NULL
      ) ${types.clusteredTable}`,
      // The unique key is the index by time, which MySQL could not add with IF NOT EXISTS.
      `CREATE TABLE IF NOT EXISTS audit_log (
        id ${types.serial},
        at BIGINT NOT NULL,
        actor ${types.text},
        via ${types.text} NOT NULL,
        action ${types.text} NOT NULL,
        outcome ${types.key(16)} NOT NULL,
        details ${types.text} NOT NULL,
        lower_case ${types.blob} NOT NULL,
        UNIQUE (at, id)
      ) ${types.table}`,
      `CREATE TABLE IF NOT EXISTS deleted_sites (
        id BIGINT NOT NULL PRIMARY KEY,
        deleted_at BIGINT NOT NULL
      ) ${types.table}`,
    ];
  }
}
