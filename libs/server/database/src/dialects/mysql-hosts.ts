import { createRequire } from 'node:module';
import type { PoolConnection, PoolOptions } from 'mysql2';
import { type Driver, MysqlHost } from './mysql-host';
import type { Address } from './mysql-url';

/**
 * Stands in for mysql2 and its pool in TypeORM, and sends all work to the first host that is healthy. mysql2's own
 * PoolCluster fails over only from a host that refuses connections, not from one that is silent or has no quorum.
 */
export class MysqlHosts {
  private hosts: MysqlHost[] = [];

  constructor(private readonly addresses: Address[]) {}

  createPool(options: PoolOptions): this {
    // Loaded on demand, since an install on SQLite has no use for it.
    const driver = createRequire(import.meta.url)('mysql2') as Driver;
    this.hosts = this.addresses.map((address) => new MysqlHost(driver, options, address));
    return this;
  }

  getConnection(callback: (error: unknown, connection?: PoolConnection) => void): void {
    this.connection().then((connection) => callback(null, connection), callback);
  }

  end(callback: () => void): void {
    void Promise.all(this.hosts.map((host) => host.close())).then(() => callback());
  }

  /** Looks at every host at once after a failure, and tells whether one is healthy. */
  async findHealthyHost(): Promise<boolean> {
    const checks = this.hosts.map((host) => (host.failure ? undefined : host.check()));
    for (const [index, host] of this.hosts.entries()) {
      await checks[index];
      if (!host.failure) return true;
    }
    return false;
  }

  private async connection(): Promise<PoolConnection> {
    for (const host of this.hosts) {
      if (host.failure) continue;
      try {
        return await host.connection();
      } catch (error) {
        host.failure = error as Error;
      }
    }
    throw this.hosts[0]?.failure as Error;
  }
}
