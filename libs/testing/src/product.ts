import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const PASSWORD = 'a long enough password';

const EXECUTABLE = resolve(__dirname, '../../../bin/tidemark.mjs');

/** A GraphQL client that keeps its cookie, as a browser does. */
export class ApiClient {
  cookie = '';

  constructor(
    private readonly origin: string,
    private readonly headers: Record<string, string> = {},
  ) {}

  async ask(query: string, variables?: object): Promise<{ data?: any; errors?: any[] }> {
    const response = await fetch(`${this.origin}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', cookie: this.cookie, ...this.headers },
      body: JSON.stringify({ query, variables }),
    });
    this.cookie = response.headers.getSetCookie()[0]?.split(';')[0] ?? this.cookie;
    return (await response.json()) as any;
  }

  async data(query: string, variables?: object): Promise<any> {
    const { data, errors } = await this.ask(query, variables);
    if (errors) throw new Error(errors[0].message);
    return data;
  }

  /** The first error's message beside its code and field, or undefined if there is none. */
  async refusal(query: string, variables?: object): Promise<any> {
    const [error] = (await this.ask(query, variables)).errors ?? [];
    return error && { message: error.message, ...error.extensions };
  }
}

/** One install of the built product, in a folder of its own, driven from outside. */
export class Install {
  readonly folder = mkdtempSync(join(tmpdir(), 'tidemark-test-'));
  /** Where the running server listens. */
  origin = '';
  /** All that the server has printed. */
  output = '';
  server?: ChildProcess;

  constructor(readonly env: Record<string, string> = {}) {}

  spawn(args: string[], env: Record<string, string> = {}) {
    const defaults = { DATABASE_URL: 'sqlite:tidemark.db', HOST: '127.0.0.1', TZ: 'Pacific/Kiritimati' };
    return spawn(process.execPath, [EXECUTABLE, ...args], {
      cwd: this.folder,
      // Node would read all of the machine's extra certificates at each start.
      env: { ...process.env, NODE_EXTRA_CA_CERTS: '', ...defaults, ...this.env, ...env },
    });
  }

  async attempt(args: string[], input: string | Buffer = '', env: Record<string, string> = {}) {
    const child = this.spawn(args, env);
    const printed = { stdout: '', stderr: '' };
    child.stdout.setEncoding('utf8').on('data', (text) => (printed.stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text) => (printed.stderr += text));
    child.stdin.on('error', () => undefined).end(input);
    const [code] = await once(child, 'close');
    return { code: code as number, ...printed };
  }

  async run(args: string[], input?: string | Buffer) {
    const { code, stdout, stderr } = await this.attempt(args, input);
    if (code !== 0) throw new Error(`tidemark ${args.join(' ')} exited with ${code}: ${stderr}`);
    return stdout;
  }

  save(name: string, content: string | Buffer) {
    writeFileSync(join(this.folder, name), content);
    return join(this.folder, name);
  }

  addUser(email: string, role: string, ...flags: string[]) {
    return this.run(['user', 'add', email, '--role', role, ...flags, '--password-stdin'], `${PASSWORD}\n`);
  }

  importEvents(site: string, events: object[]) {
    return this.run(['import', '-', '--site', site], events.map((event) => `${JSON.stringify(event)}\n`).join(''));
  }

  /** Starts the server on a free port, or again on the one it had. */
  async start() {
    const server = (this.server = this.spawn(['serve'], { PORT: this.origin ? new URL(this.origin).port : '0' }));
    this.output = '';
    this.origin = await new Promise<string>((resolve, reject) => {
      const listen = (text: string) => {
        const origin = /running at (http:\S+)/.exec((this.output += text))?.[1];
        if (origin) resolve(origin);
      };
      server.stdout.setEncoding('utf8').on('data', listen);
      server.stderr.setEncoding('utf8').on('data', listen);
      server.once('close', () => reject(new Error(`The server did not start: ${this.output}`)));
    });
  }

  async stop(signal: NodeJS.Signals = 'SIGTERM') {
    const { server } = this;
    if (server && server.exitCode === null && server.signalCode === null) {
      server.kill(signal);
      await once(server, 'exit');
    }
    return server?.exitCode;
  }

  async signIn(email: string) {
    const client = new ApiClient(this.origin);
    await client.data(
      'mutation ($email: String!, $password: String!) { login(email: $email, password: $password) { id } }',
      {
        email,
        password: PASSWORD,
      },
    );
    return client;
  }

  async dispose() {
    await this.stop('SIGKILL');
    rmSync(this.folder, { recursive: true, force: true });
  }
}
