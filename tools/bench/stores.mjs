import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Galera } from '../setup/galera.cjs';
import { createDatabase, MariaDb } from '../setup/mariadb.cjs';

/** The default of 128 MB is less than any real server would be given. */
const TUNED = ['--innodb-buffer-pool-size=1G', '--innodb-log-file-size=512M'];

const sizeOf = (folder, prefix) =>
  readdirSync(folder)
    .filter((name) => name.startsWith(prefix))
    .reduce((sum, name) => sum + statSync(join(folder, name)).size, 0);

const sizeOn = (server, url) => sizeOf(join(server.folder, 'data', url.split('/').at(-1)), '');

/** Each makes an empty, throw-away database. */
export const STORES = {
  sqlite: (folder) => ({
    url: `sqlite:${join(folder, 'tidemark.db')}`,
    bytes: () => sizeOf(folder, 'tidemark.db'),
    dispose() {},
  }),
  async mariadb() {
    const server = await MariaDb.create(TUNED);
    const url = await createDatabase(server.url);
    return { url, bytes: () => sizeOn(server, url), dispose: () => server.dispose() };
  },
  async galera() {
    const cluster = await Galera.create(TUNED);
    const url = (await cluster.createDatabase())(0, 1, 2);
    return { url, bytes: () => sizeOn(cluster.nodes[0], url), dispose: () => cluster.dispose() };
  },
};
