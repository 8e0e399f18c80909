import { createRequire } from 'node:module';
import type { PoolConnection, PoolOptions, RowDataPacket } from 'mysql2';
import type { Mode } from './dialect';
import { type Driver, MysqlHost, READ_ONLY, saysReadOnly } from './mysql-host';
import type { Address } from './mysql-url';

const readOnlyError = (): Error =>
  Object.assign(new Error('The host is read-only'), { code: 'ER_OPTION_PREVENTS_STATEMENT' });

/**
 * Stands in for mysql2 and its pool in TypeORM, and sends all work to the first host that is healthy and writable.
 * While none is writable, reads go to the first that is healthy. mysql2's own PoolCluster fails over only from a host
 * that refuses connections, not from one that is silent, read-only or without a quorum.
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

  /**
   * Throws if a transaction should not begin on this connection because its host is read-only. The host's own refusal
   * would come too late to move the transaction, and never for a read or for a privileged user.
   */
  async refuseIfReadOnly(connection: PoolConnection, mode: Mode): Promise<void> {
    const host = this.hosts.length > 1 && this.hosts.find((candidate) => candidate.owns(connection));
    if (!host) return;
    host.isReadOnly = saysReadOnly((await connection.promise().query<RowDataPacket[]>(READ_ONLY))[0]);
    if (!host.isReadOnly) return;
    const hasAlternative = this.hosts.some(({ failure, isReadOnly }) => !failure && !isReadOnly);
    if (mode !== 'read' || hasAlternative) throw readOnlyError();
  }

  /** Looks at every host at once after a failure, and tells whether one is healthy. */
  async findHealthyHost(): Promise<boolean> {
    const checks = this.hosts.map((host) => (host.failure ? undefined : host.check()));
    for (const [index, host] of this.hosts.entries()) {
      await checks[index];
      if (!host.failure && !host.isReadOnly) return true;
    }
    return this.hosts.some((host) => !host.failure);
  }

  private async connection(): Promise<PoolConnection> {
    for (const host of this.hosts.toSorted((a, b) => Number(a.isReadOnly) - Number(b.isReadOnly))) {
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
