import { EventEmitter, once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type IncomingHttpHeaders, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, extname, resolve } from 'node:path';
import { text } from 'node:stream/consumers';

export const BUILD = resolve(__dirname, '../../../dist/apps/tracker');

const TYPES: Record<string, string> = { '': 'text/html; charset=utf-8', '.js': 'text/javascript' };
const PATIENCE_MS = 15_000;

export interface Post {
  path: string;
  headers: IncomingHttpHeaders;
  bytes: number;
  site: string;
  events: any[];
  status: number;
}

/** A site and a collector on loopback. It serves `files`, and the built tracker under any folder. */
export class Recorder {
  readonly files = new Map<string, { body: string | Buffer; headers?: Record<string, string> }>();
  /** The path of each GET. */
  readonly fetched: string[] = [];
  readonly posts: Post[] = [];
  /** The status of each post to come, and then 202. Status 0 breaks the answer off. */
  readonly statuses: number[] = [];
  origin = '';
  /** The same server under another host name. */
  otherOrigin = '';

  private readonly held = new Map<string, Promise<void>>();
  private readonly changes = new EventEmitter();
  private readonly server = createServer((request, response) => {
    const handled = request.method === 'POST' ? this.collect(request, response) : this.serve(request, response);
    handled.then(
      () => this.changes.emit('change'),
      () => response.destroy(),
    );
  });

  async start() {
    await once(this.server.listen(0, '127.0.0.1'), 'listening');
    const { port } = this.server.address() as AddressInfo;
    this.origin = `http://localhost:${port}`;
    this.otherOrigin = `http://127.0.0.1:${port}`;
    return this;
  }

  stop() {
    this.server.close().closeAllConnections();
  }

  page(path: string, html: string, headers?: Record<string, string>) {
    this.files.set(path, { body: `<!doctype html>${html}`, headers });
  }

  /** Keeps the answer to this path back until the returned function is called. */
  hold(path: string) {
    let release!: () => void;
    this.held.set(path, new Promise((resolve) => (release = resolve)));
    return release;
  }

  /**
   * The accepted events, in order of arrival. An id counts once, as in the collector: a page that is left before it
   * has its answer sends the event again.
   */
  events(type?: string) {
    const accepted = this.posts.filter(({ status }) => status === 202).flatMap(({ events }) => events);
    const distinct = accepted.filter(({ id }, index) => accepted.findIndex((other) => other.id === id) === index);
    return distinct.filter((event) => !type || event.type === type);
  }

  /** The path, query and fragment of each pageview. */
  views() {
    return this.events('pageview').map(({ url }) => url.replace(this.origin, ''));
  }

  async until<T>(found: () => T): Promise<NonNullable<T>> {
    const signal = AbortSignal.timeout(PATIENCE_MS);
    for (;;) {
      const result = found();
      if (result) return result;
      await once(this.changes, 'change', { signal }).catch(() => {
        throw new Error(
          `Waited in vain for ${found}. Got ${JSON.stringify([this.fetched, this.events()]).slice(0, 2000)}`,
        );
      });
    }
  }

  first(type: string) {
    return this.until(() => this.events(type)[0]);
  }

  private async collect(request: IncomingMessage, response: ServerResponse) {
    const body = await text(request);
    const status = this.statuses.shift() ?? 202;
    this.posts.push({
      ...JSON.parse(body),
      path: request.url,
      headers: request.headers,
      bytes: Buffer.byteLength(body),
      status,
    });
    // Chromium itself repeats a request that a reused connection drops without a word.
    if (status === 0) request.socket.end('HTTP/1.1 202 Accepted\r\ncontent-length: 9\r\n\r\n');
    else response.writeHead(status, { 'access-control-allow-origin': '*' }).end(`{"status":${status}}`);
  }

  private async serve(request: IncomingMessage, response: ServerResponse) {
    const { pathname } = new URL(request.url!, this.origin);
    this.fetched.push(pathname);
    await this.held.get(pathname);
    const type = TYPES[extname(pathname)] ?? 'application/octet-stream';
    const { body, headers } = this.files.get(pathname) ?? {
      body: pathname.endsWith('.js')
        ? readFileSync(resolve(BUILD, basename(pathname)))
        : '<!doctype html><p>No tracker here',
    };
    response.writeHead(200, { 'content-type': type, ...headers }).end(body);
  }
}
