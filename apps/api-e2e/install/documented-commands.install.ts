import { spawn } from 'node:child_process';
import { copyFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { DESKTOP_AGENT, eventually, Install } from '@tidemark/testing';
import { Toolchain } from './toolchain';

const ROOT = resolve(__dirname, '../../..');
const MANUAL = readFileSync(join(ROOT, 'docs/installing.md'), 'utf8');
const FILE = `tidemark-${JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8')).version}.tgz`;
const SITE = 'shop.example';

const commandsUnder = (heading: string) =>
  new RegExp(`### ${heading}\\n+\`\`\`sh\\n(.*?)\`\`\``, 's').exec(MANUAL)![1].replace('FILE', FILE);

const scratch = mkdtempSync(join(tmpdir(), 'tidemark-install-'));
const toolchains = [...MANUAL.matchAll(/Node ([\d.]+) with npm ([\d.]+)/g)].map(
  ([, node, npm]) => new Toolchain(join(scratch, node), node, npm),
);
const [oldest, newest] = [toolchains[0], toolchains.at(-1)!];
const installs: Install[] = [];

/** An empty database, used through an installed command. */
function use(toolchain: Toolchain, command = 'tidemark') {
  const install = new Install();
  install.spawn = (args, env) =>
    spawn(command, args, {
      cwd: install.folder,
      env: { ...toolchain.env, DATABASE_URL: 'sqlite:tidemark.db', HOST: '127.0.0.1', ...env },
    });
  installs.push(install);
  return install;
}

/** A new project that has the package's file, but has not installed it. */
async function newProject(toolchain: Toolchain) {
  const folder = mkdtempSync(join(scratch, "o'brien's project "));
  copyFileSync(join(scratch, FILE), join(folder, FILE));
  await toolchain.shell(`echo '{}' > package.json`, folder);
  return { folder, command: join(folder, 'node_modules/.bin/tidemark') };
}

async function expectToImportAndServe(install: Install) {
  await install.run(['site', 'add', SITE]);
  await install.addUser('me@example.com', 'admin');
  const line = (path: string) =>
    `193.0.6.139 - - [02/Mar/2026:10:00:00 +0000] "GET ${path} HTTP/1.1" 200 512 "-" "${DESKTOP_AGENT}"\n`;
  await install.run([
    'import',
    install.save('access.log', ['/', '/cart', '/a.css'].map(line).join('')),
    '--site',
    SITE,
  ]);

  await install.start();
  const page = async (path: string) =>
    (await fetch(install.origin + path, { headers: { accept: 'text/html' } })).text();
  expect(await page('/')).toContain('<tm-root>');
  expect(await page('/tracker.js')).toContain('sendBeacon');
  const body = JSON.stringify({ site: SITE, events: [{ id: 'a', type: 'pageview', url: `https://${SITE}/` }] });
  const headers = { 'user-agent': DESKTOP_AGENT };
  expect((await fetch(`${install.origin}/collect`, { method: 'POST', headers, body })).status).toBe(202);

  const client = await install.signIn('me@example.com');
  const tomorrow = new Date(Date.now() + 86_400_000).toISOString().slice(0, 10);
  const query = `{ report(site: "${SITE}", start: "2026-03-01", end: "${tomorrow}") { traffic { totals { pageviews visitors } } } }`;
  await eventually(async () =>
    expect((await client.data(query)).report.traffic.totals).toEqual({ pageviews: 3, visitors: 2 }),
  );
  expect(await install.stop()).toBe(0);
}

/** The first command must fail with one line, and work after the command that this line gives. */
async function expectRemedyToWork(toolchain: Toolchain, install: Install, cause: string) {
  const { code, stderr } = await install.attempt(['site', 'add', SITE]);
  expect([code, stderr]).toEqual([1, expect.stringMatching(`^tidemark: The SQLite driver ${cause}.* Run: .*\\n$`)]);
  await toolchain.shell(stderr.split('Run: ')[1]);
  expect(await install.run(['site', 'add', SITE])).toContain('tracker.js');
}

beforeAll(async () => {
  await Promise.all(toolchains.map((toolchain) => toolchain.download()));
  await newest.shell(`npm pack --pack-destination '${scratch}'`, ROOT);
});
afterEach(() => Promise.all(installs.splice(0).map((install) => install.dispose())));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

it('covers Node 20, 22 and 24, and npm 10, 11 and 12', async () => {
  const versions = await Promise.all(toolchains.map((toolchain) => toolchain.shell('echo $(node -v) $(npm -v)')));
  expect(versions.map((text) => text.replace(/\.\S+/g, ''))).toEqual(['v20 10', 'v22 11', 'v24 12']);
});

describe.each(toolchains)('on Node $node with npm $npm', (toolchain) => {
  it('installs globally, imports and serves', async () => {
    await toolchain.shell(commandsUnder('Globally'), scratch);
    await toolchain.keepSqliteBinary(join(toolchain.prefix, 'lib/node_modules/tidemark'));
    await expectToImportAndServe(use(toolchain));
  });

  it('installs in a project', async () => {
    const { folder, command } = await newProject(toolchain);
    await toolchain.shell(commandsUnder('In a project'), folder);
    expect(await use(toolchain, command).addUser('me@example.com', 'admin')).toContain('me@example.com');
  });

  const skipScripts = toolchain === newest ? '' : '--ignore-scripts';

  it('names the remedy for a global install whose scripts did not run', async () => {
    await toolchain.shell(`npm uninstall --global tidemark; npm install --global ${skipScripts} ./${FILE}`, scratch);
    await expectRemedyToWork(toolchain, use(toolchain), 'has no binary');
  });

  it('names the remedy for a project whose scripts did not run', async () => {
    const { folder, command } = await newProject(toolchain);
    await toolchain.shell(`npm install ${skipScripts} ./${FILE}`, folder);
    await expectRemedyToWork(toolchain, use(toolchain, command), 'has no binary');
  });
});

it('names the remedy after an upgrade of Node', async () => {
  await expectRemedyToWork(newest, use(newest, join(oldest.prefix, 'bin/tidemark')), 'was built for another');
});

// Each of these builds everything again, so only the strictest npm runs them.
describe.each([newest])('with npm $npm, the package', (toolchain) => {
  const repository = join(scratch, `repository-${toolchain.npm}`);
  beforeAll(async () => {
    // Of the files as they are, so that changes count before they are committed.
    const git = `git --git-dir='${repository}' --work-tree='${ROOT}' -c user.name=Test -c user.email=test@example.com`;
    await toolchain.shell(`git init --bare '${repository}'; ${git} add --all; ${git} commit --message Test`);
  });

  it.each([
    ['From a clone', `git clone '${repository}' .`],
    ['From a git URL', ''],
  ])('can be made as in "%s"', async (heading, preparation) => {
    const folder = mkdtempSync(join(scratch, 'source-'));
    const commands = commandsUnder(heading).replace('GIT_URL', `'git+file://${repository}'`);
    await toolchain.shell(`${preparation}\n${commands}`, folder);
    await toolchain.shell(`npm uninstall --global tidemark; ${commandsUnder('Globally')}`, folder);
    await expectToImportAndServe(use(toolchain));
  });
});
