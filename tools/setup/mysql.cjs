const { execFileSync } = require('node:child_process');
const { MariaDb } = require('./mariadb.cjs');
const { findProgram } = require('./programs.cjs');

/** A throw-away server of MySQL 8 itself, whose mysqld MYSQLD names. */
class MySql extends MariaDb {
  static findServer() {
    const { MYSQLD } = process.env;
    const program = MYSQLD.includes('/') ? MYSQLD : findProgram(MYSQLD);
    if (!program) throw new Error(`MYSQLD is set to ${MYSQLD}, which is not a program.`);
    return program;
  }

  install() {
    const flags = [...this.storage, '--initialize-insecure', `--init-file=${this.writeUserScript()}`];
    execFileSync(this.program, flags, { ...this.spawning, stdio: 'pipe' });
  }

  /** Its second protocol would listen on a fixed port of every address. */
  start(moreFlags = []) {
    return super.start(['--mysqlx=OFF', ...moreFlags]);
  }
}

module.exports = { MySql };
