const { execFileSync, spawn } = require('node:child_process');
const { randomBytes } = require('node:crypto');
const { once } = require('node:events');
const { mkdtempSync, readFileSync, rmSync, writeFileSync } = require('node:fs');
const { createServer } = require('node:net');
const { tmpdir } = require('node:os');
const { join } = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { createConnection } = require('mysql2/promise');
const { findProgram } = require('./programs.cjs');

const START_MS = 60_000;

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
  const connection = await createConnection(url);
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
    const server = new MariaDb(await freePort(), options);
    await server.start().catch(async (error) => {
      await server.dispose();
      throw error;
    });
    return server;
  }

  constructor(port, options) {
    this.program = findProgram('mariadbd');
    if (!this.program) throw new Error('Found no mariadbd. Install mariadb-server.');
    this.folder = mkdtempSync(join(tmpdir(), 'tidemark-mariadb-'));
    const password = randomBytes(12).toString('hex');
    this.url = `mysql://tidemark:${password}@127.0.0.1:${port}`;
    const user = `'tidemark'@'127.0.0.1'`;
    const grant = `CREATE USER IF NOT EXISTS ${user} IDENTIFIED BY '${password}';\nGRANT ALL ON *.* TO ${user};\n`;
    writeFileSync(join(this.folder, 'init.sql'), grant);

    const storage = ['--no-defaults', `--datadir=${join(this.folder, 'data')}`, '--innodb-log-file-size=48M'];
    if (process.getuid?.() === 0) storage.push('--user=root');
    execFileSync(findProgram('mariadb-install-db'), [...storage, '--skip-test-db'], { stdio: 'pipe' });
    const files = { socket: 'socket', 'init-file': 'init.sql', 'log-error': 'error.log' };
    const paths = Object.entries(files).map(([flag, name]) => `--${flag}=${join(this.folder, name)}`);
    const network = ['--bind-address=127.0.0.1', `--port=${port}`, '--skip-name-resolve'];
    this.flags = [...storage, ...paths, ...network, ...AWKWARD, ...options];
  }

  async start() {
    this.process = spawn(this.program, this.flags, { stdio: 'ignore' });
    for (const deadline = Date.now() + START_MS; this.process.exitCode === null && Date.now() < deadline; ) {
      if (await runSql(this.url, 'SELECT 1').catch(() => false)) return;
      await sleep(100);
    }
    throw new Error(`MariaDB did not start: ${readFileSync(join(this.folder, 'error.log'), 'utf8').slice(-2000)}`);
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
