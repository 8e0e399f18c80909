import type { PoolConnection } from 'mysql2';
import type { QueryRunner } from 'typeorm';
import { codeOf } from '../errors';
import type { Dialect, Types } from './dialect';
import { SILENCE_MS } from './mysql-host';
import { MysqlHosts } from './mysql-hosts';
import type { MysqlUrl } from './mysql-url';

const TABLE = 'ENGINE = InnoDB DEFAULT CHARSET = utf8mb4 COLLATE = utf8mb4_bin';

export const mysqlTypes: Types = {
  serial: 'BIGINT NOT NULL AUTO_INCREMENT PRIMARY KEY',
  key: (length) => `VARCHAR(${length})`,
  text: 'MEDIUMTEXT',
  blob: 'LONGBLOB',
  table: TABLE,
  clusteredTable: TABLE,
};

const CONFLICTS = new Set(['ER_LOCK_DEADLOCK', 'ER_LOCK_WAIT_TIMEOUT', 'ER_CHECKREAD']);
const UNAVAILABLE = new Set([
  'ER_CON_COUNT_ERROR',
  'ER_DISK_FULL',
  'ER_ERROR_DURING_COMMIT',
  'ER_OPTION_PREVENTS_STATEMENT',
  'ER_QUERY_INTERRUPTED',
  'ER_RECORD_FILE_FULL',
  'ER_SERVER_SHUTDOWN',
  'ER_UNKNOWN_COM_ERROR',
]);
const MARIADB_CONNECTION_KILLED = 1927;

// mysql2 escapes parameters with backslashes, which a server-wide NO_BACKSLASH_ESCAPES would turn into holes.
const SESSION = `SET NAMES utf8mb4, sql_mode = 'STRICT_ALL_TABLES,NO_ENGINE_SUBSTITUTION', innodb_lock_wait_timeout = 5`;

function isAway(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const { fatal, errno } = error as { fatal?: boolean; errno?: number };
  const code = codeOf(error);
  return (
    fatal === true || errno === MARIADB_CONNECTION_KILLED || UNAVAILABLE.has(code) || /^(PROTOCOL_|E[A-Z]+$)/.test(code)
  );
}

async function prepareSession(runner: QueryRunner): Promise<void> {
  await runner.query(SESSION);
  // Writers take no gap locks, and see what was committed while they waited for a row.
  await runner.query('SET SESSION TRANSACTION ISOLATION LEVEL READ COMMITTED');
  const [galera] = (await runner.query("SHOW VARIABLES LIKE 'wsrep_on'")) as { Value: string }[];
  // A transaction then begins only when its node has applied all that other nodes had committed.
  if (galera?.Value === 'ON') await runner.query('SET SESSION wsrep_sync_wait = 1');
}

export function mysql({ addresses, ...credentials }: MysqlUrl): Dialect {
  const prepared = new WeakSet<object>();
  const hosts = new MysqlHosts(addresses);
  return {
    options: {
      type: 'mysql',
      driver: hosts,
      ...credentials,
      charset: 'utf8mb4_bin',
      // Every BIGINT that is stored fits a double.
      bigNumberStrings: false,
      // So that a skipped duplicate does not count as an affected row.
      flags: ['-FOUND_ROWS'],
      connectTimeout: SILENCE_MS,
      poolSize: 8,
      // Without TLS, MySQL 8 takes a password only under its own key. That trusts the network as ssl-mode=REQUIRED does.
      extra: { allowPublicKeyRetrieval: true },
    },
    hasOneConnection: false,
    async begin(runner, mode) {
      const connection = (await runner.connect()) as PoolConnection;
      if (!prepared.has(connection)) await prepareSession(runner);
      prepared.add(connection);
      await hosts.refuseIfReadOnly(connection, mode);
      if (mode === 'read') await runner.query('SET TRANSACTION ISOLATION LEVEL REPEATABLE READ');
      await runner.query('START TRANSACTION');
    },
    async rollBack(runner) {
      // The next START TRANSACTION on this connection would commit whatever was left.
      await runner.query('ROLLBACK').catch(async () => ((await runner.connect()) as PoolConnection).destroy());
    },
    classify(error) {
      if (CONFLICTS.has(codeOf(error))) return 'conflict';
      return isAway(error) ? 'unavailable' : 'other';
    },
    // INSERT IGNORE would also swallow every other kind of error.
    insertNew: (rest, column) => `INSERT ${rest} ON DUPLICATE KEY UPDATE ${column} = ${column}`,
    listTables: `SELECT t.table_name AS name, c.referenced_table_name AS parent FROM information_schema.tables t
      LEFT JOIN information_schema.referential_constraints c
        ON c.constraint_schema = DATABASE() AND c.table_name = t.table_name
      WHERE t.table_schema = DATABASE() AND t.table_type = 'BASE TABLE'`,
    async lastId(runner, table) {
      // MySQL 8 answers from a day-old cache if information_schema is asked instead.
      const [row] = (await runner.query('SHOW CREATE TABLE ??', [table])) as { 'Create Table': string }[];
      return Number(/^\).* AUTO_INCREMENT=(\d+)/m.exec(row?.['Create Table'] ?? '')?.[1] ?? 1) - 1;
    },
    async setLastId(runner, table, id) {
      await runner.query('ALTER TABLE ?? AUTO_INCREMENT = ?', [table, id + 1]);
    },
    async lists(runner, sql, values) {
      const connection = (await runner.connect()) as PoolConnection;
      return (await connection.promise().query({ sql, values, rowsAsArray: true }))[0] as unknown[][];
    },
    scan: async (runner, sql) =>
      ((await runner.connect()) as PoolConnection).query({ sql, rowsAsArray: true }).stream(),
    async lock(runner, name) {
      // A write, because Galera sends neither named locks nor FOR UPDATE to the other nodes.
      await runner.query('INSERT INTO locks (name, turn) VALUES (?, 1) ON DUPLICATE KEY UPDATE turn = turn + 1', [
        name,
      ]);
    },
    failOver: () => hosts.findHealthyHost(),
    keepCopy: () => undefined,
  };
}
