import { connect, type Socket } from 'node:net';
import { promisify } from 'node:util';
import type { Pool, PoolConnection, PoolOptions, RowDataPacket } from 'mysql2';
import type { Address } from './mysql-url';

export type Driver = typeof import('mysql2');

/** A host that does not answer a probe within this time counts as gone. */
export const SILENCE_MS = 5000;
/** Work that takes longer than this raises the question whether the host is still there. */
const SUSPICION_MS = 2000;
const RECHECK_MS = 500;
const KEEP_ALIVE_MS = 10_000;

export const READ_ONLY = 'SELECT @@global.read_only AS state';

/** The variable is a number in some versions and a word in others. */
export const saysReadOnly = ([row]: RowDataPacket[]): boolean => !['0', 'OFF'].includes(String(row?.state));

const silence = (): Error => Object.assign(new Error('The host does not answer'), { code: 'ETIMEDOUT' });

/** One server with its pool. Once it has failed it is probed in the background, so that nobody waits for it. */
export class MysqlHost {
  /** Why the host cannot be used at present. */
  failure: Error | undefined;
  isReadOnly = false;
  private readonly options: PoolOptions;
  private readonly pool: Pool;
  private readonly sockets = new Set<Socket>();
  private readonly inUseSince = new Map<PoolConnection, number>();
  private readonly watch = setInterval(() => this.lookAgain(), RECHECK_MS).unref();
  private checking: Promise<void> | undefined;
  private checkedAt = 0;

  constructor(
    private readonly driver: Driver,
    options: PoolOptions,
    private readonly address: Address,
  ) {
    this.options = { ...options, ...address, stream: () => this.openSocket() };
    this.pool = driver.createPool(this.options).on('release', (connection) => this.inUseSince.delete(connection));
  }

  async connection(): Promise<PoolConnection> {
    const connection = await promisify(this.pool.getConnection.bind(this.pool))();
    this.inUseSince.set(connection, Date.now());
    return connection;
  }

  owns(connection: PoolConnection): boolean {
    return this.inUseSince.has(connection);
  }

  /** Finds out whether the host takes work. Callers that overlap share one probe. */
  check(): Promise<void> {
    return (this.checking ??= this.probe().then((failure) => {
      this.failure = failure;
      this.checkedAt = Date.now();
      this.checking = undefined;
      if (failure) this.inUseSince.clear();
    }));
  }

  async close(): Promise<void> {
    clearInterval(this.watch);
    const limit = setTimeout(() => this.cutAll(), this.failure ? 0 : SILENCE_MS);
    await new Promise((resolve) => this.pool.end(resolve));
    clearTimeout(limit);
    // A probe may be under way, and a silent host never closes its end.
    for (const socket of this.sockets) socket.unref();
  }

  private lookAgain(): void {
    const longAgo = Date.now() - SUSPICION_MS;
    // A connection that broke is never released.
    for (const connection of this.inUseSince.keys()) if (!isOpen(connection)) this.inUseSince.delete(connection);
    const isSlow = this.checkedAt < longAgo && [...this.inUseSince.values()].some((since) => since < longAgo);
    const isDue = this.isReadOnly && this.checkedAt < longAgo;
    if (this.failure ?? (isSlow || isDue)) void this.check();
  }

  /** A Galera node without a quorum accepts connections, but refuses to begin a transaction. */
  private probe(): Promise<Error | undefined> {
    return new Promise((resolve) => {
      const limit = setTimeout(() => this.cutAll(), SILENCE_MS).unref();
      const connection = this.driver.createConnection({ ...this.options, connectTimeout: 0 });
      connection.on('error', () => undefined);
      const finish = (error: Error | null): void => {
        clearTimeout(limit);
        connection.end(() => undefined);
        resolve(error ?? undefined);
      };
      connection.query('START TRANSACTION', (error): void => {
        if (error) return finish(error);
        connection.query<RowDataPacket[]>(READ_ONLY, (failure, rows) => {
          if (!failure) this.isReadOnly = saysReadOnly(rows);
          finish(failure);
        });
      });
    });
  }

  /** TCP would wait a quarter of an hour before it gave up on a statement. */
  private cutAll(): void {
    for (const socket of this.sockets) socket.destroy(silence());
  }

  private openSocket(): Socket {
    const socket = connect({ ...this.address, noDelay: true, keepAlive: true, keepAliveInitialDelay: KEEP_ALIVE_MS });
    this.sockets.add(socket);
    return socket.on('close', () => this.sockets.delete(socket));
  }
}

const isOpen = ({ state }: PoolConnection): boolean => state !== 'error' && state !== 'disconnected';
