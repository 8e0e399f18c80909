import type { MigrationInterface, QueryRunner } from 'typeorm';
import { typesOf } from '../dialects';
import type { Types } from '../dialects/dialect';

export abstract class ForwardMigration implements MigrationInterface {
  /** Ends in a JavaScript timestamp, by which TypeORM orders migrations. */
  abstract readonly name: string;

  protected abstract statements(types: Types): string[];

  /** Columns for tables that exist already. SQL has no way to add one only if it is missing. */
  protected readonly newColumns: { table: string; name: string; type: string }[] = [];

  async up(runner: QueryRunner): Promise<void> {
    for (const { table, name, type } of this.newColumns) {
      if (!(await runner.hasColumn(table, name))) await runner.query(`ALTER TABLE ${table} ADD COLUMN ${name} ${type}`);
    }
    for (const statement of this.statements(typesOf(runner))) await runner.query(statement);
  }

  down(): Promise<void> {
    return Promise.reject(new Error('Migrations only run forward. Restore a copy of the database to go back.'));
  }
}
