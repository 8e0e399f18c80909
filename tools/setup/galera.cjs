const { spawnSync } = require('node:child_process');
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { setTimeout: sleep } = require('node:timers/promises');
const { createDatabase, freePort, MariaDb, runSql } = require('./mariadb.cjs');

const SETTINGS = join(__dirname, '../../deploy/galera.cnf');
const SYNC_MS = 180_000;

/** The settings that operators are given, as flags. Later flags override them. */
const sharedFlags = () =>
  [...readFileSync(SETTINGS, 'utf8').matchAll(/^(\w+) = (.+)$/gm)].map(([, name, value]) => `--${name}=${value}`);

async function freeAddress() {
  return `127.0.0.1:${await freePort()}`;
}

async function flagsOf(address, members) {
  const provider = [`gmcast.listen_addr=tcp://${address}`, `ist.recv_addr=${await freeAddress()}`, 'gcache.size=256M'];
  return [
    ...sharedFlags(),
    `--wsrep_cluster_address=gcomm://${members}`,
    `--wsrep_node_address=${address}`,
    `--wsrep_sst_receive_address=${await freeAddress()}`,
    `--wsrep_provider_options=${provider.join(';')}`,
  ];
}

/** Three real Galera nodes on loopback, each in a temporary folder. */
class Galera {
  nodes = [];

  static async create(options = []) {
    const cluster = new Galera();
    await cluster.#found(options).catch(async (error) => {
      await cluster.dispose();
      throw error;
    });
    return cluster;
  }

  /** Adds a database. Returns a function that gives its URL with the nodes in an order of preference. */
  async createDatabase() {
    const { username, password, pathname } = new URL(await createDatabase(this.nodes[0].url));
    const hostOf = (index) => new URL(this.nodes[index].url).host;
    return (...order) => `mysql://${username}:${password}@${order.map(hostOf).join(',')}${pathname}`;
  }

  /** Brings a killed node back as MariaDB's galera_recovery does: from the last position that it had stored. */
  async rejoin(node) {
    spawnSync(node.program, [...node.flags, '--wsrep-recover'], { ...node.spawning, stdio: 'ignore' });
    const positions = [...node.log().matchAll(/Recovered position: (\S+)/g)];
    await node.start([`--wsrep_start_position=${positions.at(-1)[1]}`]);
    await this.untilSynced([node]);
  }

  async untilSynced(nodes = this.nodes) {
    const deadline = Date.now() + SYNC_MS;
    for (const node of nodes) {
      while ((await this.status(node, 'wsrep_local_state_comment')) !== 'Synced') {
        if (Date.now() > deadline) throw new Error(`A Galera node did not join: ${node.log().slice(-2000)}`);
        await sleep(200);
      }
    }
  }

  async status(node, name) {
    const rows = await runSql(node.url, `SHOW STATUS LIKE '${name}'`).catch(() => []);
    return rows[0]?.Value;
  }

  dispose() {
    return Promise.all(this.nodes.map((node) => node.dispose()));
  }

  /** The first node founds the cluster, and the others get its data, the user included, as they join. */
  async #found(options) {
    const addresses = [await freeAddress(), await freeAddress(), await freeAddress()];
    for (const address of addresses) {
      const node = new MariaDb(
        await freePort(),
        [...(await flagsOf(address, addresses)), ...options],
        this.nodes[0]?.password,
      );
      const isFirst = this.nodes.push(node) === 1;
      node.install();
      await node.start(isFirst ? ['--wsrep-new-cluster'] : []);
      await this.untilSynced();
    }
  }
}

module.exports = { Galera };
