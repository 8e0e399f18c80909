import { InputError } from '@tidemark/dto';
import type { QueryRunner } from 'typeorm';
import type { Dialect, Types } from './dialect';
import { mysql, mysqlTypes } from './mysql';
import { parseMysqlUrl } from './mysql-url';
import { sqlite, type SqliteTuning, sqliteTypes } from './sqlite';

export type { Dialect, SqliteTuning };

export function dialectOf(url: string, tuning: SqliteTuning = {}): Dialect {
  const path = /^sqlite:(.+)/.exec(url)?.[1];
  if (path === ':memory:') throw new InputError('DATABASE_URL must name a file: several threads open it.');
  if (path) return sqlite(path, tuning);
  const parsed = parseMysqlUrl(url);
  if (parsed) return mysql(parsed);
  // The URL may hold a password, so it is not repeated.
  throw new InputError(
    'DATABASE_URL must be sqlite:PATH or mysql://user:password@host:port/name, with special characters percent-encoded.',
  );
}

export function typesOf(runner: QueryRunner): Types {
  return runner.dataSource.options.type === 'mysql' ? mysqlTypes : sqliteTypes;
}
