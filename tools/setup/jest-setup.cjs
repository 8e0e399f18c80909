const { MariaDb } = require('./mariadb.cjs');
const { MySql } = require('./mysql.cjs');

/** No test kills this server, so it need not wait for the disk. */
const FLAGS = [
  '--max-connections=500',
  '--innodb-flush-log-at-trx-commit=0',
  '--innodb-doublewrite=0',
  '--skip-log-bin',
];

/** One server for the whole run. Each test makes a database of its own on it. */
module.exports = async () => {
  if (process.env.SKIP_MYSQL_TESTS) return;
  globalThis.mariaDb = await (process.env.MYSQLD ? MySql : MariaDb).create(FLAGS);
  process.env.TEST_MYSQL_URL = globalThis.mariaDb.url;
};
