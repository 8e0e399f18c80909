import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { EXECUTABLE } from '../setup/workspace.mjs';
import { SITE } from './traffic.mjs';

const [EMAIL, PASSWORD, METRICS_TOKEN] = ['admin@example.com', 'only for the benchmark', 'only for the benchmark'];
export const SIGN_IN = `mutation { login(email: "${EMAIL}", password: "${PASSWORD}") { id } }`;
const TELL_PEAK = `data:text/javascript,process.on('exit',()=>console.log('peak',process.resourceUsage().maxRSS))`;

/** The built product on one database, driven from outside. */
export class Product {
  constructor(databaseUrl) {
    this.env = { ...process.env, DATABASE_URL: databaseUrl, HOST: '127.0.0.1', PORT: '0', TRUST_PROXY: 'loopback' };
  }

  /** Runs a command, and returns the most memory that it held, in MB. */
  async run(args, input = '') {
    const stdio = ['pipe', 'pipe', 'inherit'];
    const child = spawn(process.execPath, ['--import', TELL_PEAK, EXECUTABLE, ...args], { env: this.env, stdio });
    child.stdin.end(input);
    const [printed, [code]] = await Promise.all([child.stdout.toArray(), once(child, 'close')]);
    if (code !== 0) throw new Error(`tidemark ${args[0]} failed.`);
    return Number(/peak (\d+)/.exec(printed.join(''))[1]) / 1024;
  }

  async setUp() {
    await this.run(['site', 'add', SITE]);
    await this.run(['user', 'add', EMAIL, '--role', 'admin', '--password-stdin'], `${PASSWORD}\n`);
  }

  async start() {
    const env = { ...this.env, METRICS_TOKEN };
    this.server = spawn(process.execPath, [EXECUTABLE, 'serve'], { env, stdio: ['ignore', 'pipe', 'inherit'] });
    const [line] = await once(createInterface(this.server.stdout), 'line');
    this.origin = /http:\S+/.exec(line)[0];
    await this.ask(SIGN_IN);
  }

  async ask(query) {
    const headers = { 'content-type': 'application/json', cookie: this.cookie ?? '' };
    const response = await fetch(`${this.origin}/graphql`, {
      method: 'POST',
      headers,
      body: JSON.stringify({ query }),
    });
    this.cookie ??= response.headers.getSetCookie()[0]?.split(';')[0];
    const { data, errors } = await response.json();
    if (errors) throw new Error(errors[0].message);
    return data;
  }

  async metric(name) {
    const response = await fetch(`${this.origin}/metrics`, { headers: { authorization: `Bearer ${METRICS_TOKEN}` } });
    return Number(new RegExp(`^${name} (.+)`, 'm').exec(await response.text())[1]);
  }

  residentMegabytes() {
    return Math.round(Number(execFileSync('ps', ['-o', 'rss=', '-p', this.server.pid])) / 1024);
  }

  async stop() {
    if (this.server?.kill()) await once(this.server, 'exit');
  }
}
