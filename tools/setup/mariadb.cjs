const { execFileSync, spawn } = require('node:child_process');
const { randomBytes } = require('node:crypto');
const { once } = require('node:events');
const { chownSync, mkdtempSync, readFileSync, rmSync, writeFileSync } = require('node:fs');
const { createServer } = require('node:net');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { createConnection } = require('mysql2/promise');
const { findProgram } = require('./programs.cjs');

const START_MS = 120_000;
const NOBODY = 65534;

/** Defaults that break careless code: not Unicode, blind to case, and hours from UTC. */
const AWKWARD = ['--character-set-server=latin1', '--collation-server=latin1_swedish_ci', '--default-time-zone=-09:30'];

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Runs one statement on the server or database that the URL names, and returns its rows. */
async function runSql(url, sql) {
  const connection = await createConnection({ uri: url, allowPublicKeyRetrieval: true });
  try {
    return (await connection.query(sql))[0];
  } finally {
    await connection.end();
  }
}

/** Adds an empty database to a server, and returns its URL. */
async function createDatabase(serverUrl) {
  const name = `tidemark_${randomBytes(6).toString('hex')}`;
  await runSql(serverUrl, `CREATE DATABASE ${name}`);
  return `${serverUrl}/${name}`;
}

/** A throw-away MariaDB server in a temporary folder, on loopback. */
class MariaDb {
  /** `options` are further flags for mariadbd. */
  static async create(options = []) {
    const server = new this(await freePort(), options);
    try {
      server.install();
      await server.start();
      return server;
    } catch (error) {
      await server.dispose();
      throw error;
    }
  }

  static findServer() {
    const program = findProgram('mariadbd');
    if (!program) throw new Error('Found no mariadbd. Install mariadb-server.');
    return program;
  }

  constructor(port, options, password = randomBytes(12).toString('hex')) {
    this.program = this.constructor.findServer();
    this.folder = mkdtempSync(join(tmpdir(), 'tidemark-mariadb-'));
    // mariadbd does not like to be root, and the rsync of a Galera node that is root cannot write to its folder.
    this.spawning = { cwd: this.folder, ...(process.getuid?.() === 0 && { uid: NOBODY, gid: NOBODY }) };
    if (this.spawning.uid) chownSync(this.folder, NOBODY, NOBODY);
    this.password = password;
    this.url = `mysql://tidemark:${password}@127.0.0.1:${port}`;

    this.storage = ['--no-defaults', `--datadir=${join(this.folder, 'data')}`, '--innodb-log-file-size=48M'];
    const files = [`--socket=${join(this.folder, 'socket')}`, `--log-error=${join(this.folder, 'error.log')}`];
    const network = ['--bind-address=127.0.0.1', `--port=${port}`, '--skip-name-resolve'];
    this.flags = [...this.storage, ...files, ...network, ...AWKWARD, ...options];
  }

  /** SQL that adds one user who may do everything. */
  writeUserScript() {
    const [user, script] = [`'tidemark'@'127.0.0.1'`, join(this.folder, 'user.sql')];
    const create = `CREATE USER ${user} IDENTIFIED BY '${this.password}'`;
    writeFileSync(script, `FLUSH PRIVILEGES;\n${create};\nGRANT ALL ON *.* TO ${user} WITH GRANT OPTION;\n`);
    return script;
  }

  /** Makes the data folder. */
  install() {
    const flags = [...this.storage, '--skip-test-db', `--extra-file=${this.writeUserScript()}`];
    execFileSync(findProgram('mariadb-install-db'), flags, { ...this.spawning, stdio: 'pipe' });
  }

  async start(moreFlags = []) {
    this.process = spawn(this.program, [...this.flags, ...moreFlags], { ...this.spawning, stdio: 'ignore' });
    for (const deadline = Date.now() + START_MS; this.process.exitCode === null && Date.now() < deadline;) {
      if (await runSql(this.url, 'SELECT 1').catch(() => false)) return;
      await sleep(100);
    }
    throw new Error(`MariaDB did not start: ${this.log().slice(-2000)}`);
  }

  log() {
    return readFileSync(join(this.folder, 'error.log'), 'utf8');
  }

  async stop(signal = 'SIGKILL') {
    if (this.process?.exitCode !== null || this.process.signalCode !== null) return;
    this.process.kill(signal);
    await once(this.process, 'exit');
  }

  async dispose() {
    await this.stop();
    rmSync(this.folder, { recursive: true, force: true });
  }
}

module.exports = { createDatabase, freePort, MariaDb, runSql };
