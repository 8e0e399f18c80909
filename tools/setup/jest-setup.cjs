const { MariaDb } = require('./mariadb.cjs');
const { MySql } = require('./mysql.cjs');

/** One server for the whole run. Each test makes a database of its own on it. */
module.exports = async () => {
  if (process.env.SKIP_MYSQL_TESTS) return;
  globalThis.mariaDb = await (process.env.MYSQLD ? MySql : MariaDb).create(['--max-connections=500']);
  process.env.TEST_MYSQL_URL = globalThis.mariaDb.url;
};
