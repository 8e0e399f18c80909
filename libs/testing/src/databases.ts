import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createDatabase } from '../../../tools/setup/mariadb.cjs';

export { makeCertificate } from '../../../tools/setup/certificate.cjs';
export { Galera } from '../../../tools/setup/galera.cjs';
export { findProgram } from '../../../tools/setup/programs.cjs';
export { createDatabase, freePort, MariaDb, runSql } from '../../../tools/setup/mariadb.cjs';

/** Skips only after `npm test` has told the user what to install. */
export const describeOnMysql = process.env.SKIP_MYSQL_TESTS ? describe.skip : describe;

/** The URL of a new, empty database on the server that Jest started. */
export const newMysqlDatabase = (): Promise<string> => createDatabase(process.env.TEST_MYSQL_URL);

/** Runs the same suite on SQLite and on MariaDB. `newDatabase` gives the URL of an empty one at each call. */
export function describeOnEachDatabase(name: string, suite: (newDatabase: () => Promise<string>) => void) {
  describe(`${name} (SQLite)`, () => {
    const folders: string[] = [];
    suite(async () => {
      folders.push(mkdtempSync(join(tmpdir(), 'tidemark-sqlite-')));
      return `sqlite:${join(folders.at(-1)!, 'tidemark.db')}`;
    });
    afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));
  });
  describeOnMysql(`${name} (MariaDB)`, () => suite(newMysqlDatabase));
}
