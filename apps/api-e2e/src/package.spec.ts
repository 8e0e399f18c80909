import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { ApiClient, eventually, PASSWORD } from '@tidemark/testing';

const ROOT = resolve(__dirname, '../../..');
const SQLITE = 'node_modules/better-sqlite3';
const BINARY = join(SQLITE, 'build/Release/better_sqlite3.node');

describe('the packed package, installed into an empty folder', () => {
  const folder = mkdtempSync(join(tmpdir(), 'tidemark-package-'));
  // npm passes its settings on to the scripts that it runs, the folder to install into included.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(config_local_prefix|package)/.test(name)),
  );
  const run = async (command: string, args: string[], cwd = folder) =>
    (await promisify(execFile)(command, args, { cwd, env: { ...env, DATABASE_URL: '' }, maxBuffer: 1e8 })).stdout;
  let packed: string[];

  beforeAll(async () => {
    const report = await run('npm', ['pack', '--ignore-scripts', '--json', '--pack-destination', folder], ROOT);
    // npm 12 reports packages by name, and earlier versions in a list.
    const [{ filename, files }] = Object.values<any>(JSON.parse(report));
    packed = files.map(({ path }: { path: string }) => path);
    writeFileSync(join(folder, 'package.json'), '{}');
    // Where SQLite has no prebuilt binary it takes minutes to compile, so the checkout lends its own.
    const { version } = JSON.parse(readFileSync(join(ROOT, SQLITE, 'package.json'), 'utf8'));
    const flags = ['--ignore-scripts', '--prefer-offline', '--no-audit', '--no-fund'];
    await run('npm', ['install', ...flags, `./${filename}`, `better-sqlite3@${version}`]);
    cpSync(join(ROOT, BINARY), join(folder, BINARY));
  }, 300_000);
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  it('holds no source, tests or build tools', () => {
    expect(packed.filter((path) => /^(apps|libs|tools)\/|\.spec\./.test(path))).toEqual([]);
    const unwanted = ['@angular', 'nx', 'jest', 'typescript', 'esbuild'];
    expect(unwanted.filter((name) => existsSync(join(folder, 'node_modules', name)))).toEqual([]);
  });

  it('holds the list of bundled packages, and says where to report a vulnerability', () => {
    expect(packed).toEqual(expect.arrayContaining(['dist/apps/bom.cdx.json', 'SECURITY.md']));
  });

  it.each([
    ['has no binary', () => undefined],
    ['was built for another system', (path: string) => writeFileSync(path, 'for another system')],
  ])('says how to rebuild an SQLite driver that %s', async (cause, replace) => {
    const binary = join(folder, BINARY);
    rmSync(binary);
    replace(binary);
    const failure = await run(join(folder, 'node_modules/.bin/tidemark'), ['site', 'list']).catch((error) => error);
    cpSync(join(ROOT, BINARY), binary);
    expect(failure.stderr).toMatch(
      new RegExp(`^tidemark: The SQLite driver ${cause}.* npm rebuild better-sqlite3.*\\n$`),
    );
  });

  it('makes the sample site, and serves it with the dashboard, the explorer and the tracker', async () => {
    expect(await run('npx', ['--no', 'tidemark', 'demo'])).toMatch(/Added [\d,]+ made-up events/);

    const server = spawn(join(folder, 'node_modules/.bin/tidemark'), ['serve'], {
      cwd: folder,
      env: { ...env, DATABASE_URL: '', HOST: '', PORT: '0' },
    });
    const ended = once(server, 'exit');
    try {
      let printed = '';
      server.stdout.on('data', (text) => (printed += text));
      const [, origin, token] = await eventually(() => [.../(http:\S+)\/setup#(\S+)/.exec(printed)!]);

      const page = async (path: string) => (await fetch(origin + path, { headers: { accept: 'text/html' } })).text();
      expect(await page('/')).toMatch(/<script src="\/?main-\w+\.js"/);
      expect(await page('/graphql')).toMatch(/<script[^>]+main\.js/);
      expect(await page('/tracker.js')).toContain('sendBeacon');

      const client = new ApiClient(origin);
      const { setUp } = await client.data(
        `mutation { setUp(token: "${token}", email: "me@example.com", password: "${PASSWORD}", sample: true) { domain } }`,
      );
      const { report } = await client.data(`{ report(site: "${setUp.domain}") { traffic { totals { pageviews } } } }`);
      expect(report.traffic.totals.pageviews).toBeGreaterThan(5000);
    } finally {
      server.kill();
    }
    expect(await ended).toEqual([0, null]);
  }, 300_000);
});
