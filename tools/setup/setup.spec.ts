import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { isSupportedNode } from './run-script.mjs';
import { digestSource } from './source-digest.mjs';
import { stalePackages } from './stale-packages.mjs';

it('accepts only the Nodes that the dependencies run on', () => {
  const versions = ['12.22.9', '18.20.4', '20.18.3', '20.19.0', '21.7.3', '22.12.0', '22.13.0', '24.0.0', '26.1.0'];
  expect(versions.filter(isSupportedNode)).toEqual(['20.19.0', '22.13.0', '24.0.0', '26.1.0']);
});

it("wants packages that are missing or in another version, but not other systems' optional ones", () => {
  const [one, two, optional] = [{ version: '1.0.0' }, { version: '2.0.0' }, { version: '2.0.0', optional: true }];
  const locked = { '': one, same: one, missing: one, older: two, foreign: optional, olderOptional: optional };
  const installed = { same: one, older: one, olderOptional: one, leftOver: one };
  expect(stalePackages(locked, installed)).toEqual(['missing', 'older', 'olderOptional']);
});

it("has Nx follow imports, or its cache would keep an app's old build after a change to a library", () => {
  const options = { cwd: join(__dirname, '../..'), encoding: 'utf8' } as const;
  const { stdout } = spawnSync(
    'npx',
    ['nx', 'show', 'projects', '--affected', '--json', '--files=libs/shared/dto/src/index.ts'],
    options,
  );
  expect(JSON.parse(stdout)).toEqual(expect.arrayContaining(['api', 'dashboard', 'tracker']));
}, 120_000);

it('calls a build stale after a change to source or settings, but not to tests or docs', () => {
  const root = mkdtempSync(join(tmpdir(), 'tidemark-setup-'));
  const save = (path: string, text: string) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  };
  const makesStale = (path: string) => {
    const before = digestSource(root);
    save(path, 'new');
    return digestSource(root) !== before;
  };
  for (const path of ['apps/api/src/main.ts', 'libs/a/src/a.ts']) save(path, 'old');
  const source = ['apps/api/src/main.ts', 'libs/a/src/added.css', 'package-lock.json', 'tsconfig.base.json'];
  const others = ['libs/a/src/a.spec.ts', 'apps/api-e2e/b.ts', 'apps/web/generated/c.ts', 'README.md', 'data/a.db'];
  expect([...source, ...others].filter(makesStale)).toEqual(source);
  rmSync(root, { recursive: true });
});

it('names the remedy when npm packs a clone that lacks the build tools', () => {
  const root = mkdtempSync(join(tmpdir(), 'tidemark-setup-'));
  cpSync(join(__dirname, '..'), join(root, 'tools'), { recursive: true });
  for (const folder of ['apps', 'libs']) mkdirSync(join(root, folder));
  const { status, stderr } = spawnSync(process.execPath, [join(root, 'tools/prepare.mjs')], { encoding: 'utf8' });
  rmSync(root, { recursive: true });
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^The build tools are not installed.*npm run build.*\n$/),
  ]);
});

// With nothing on PATH there is no apt-get either, so these install nothing.
describe('npm test on a machine that lacks programs', () => {
  const runTests = (env: object) =>
    spawnSync(process.execPath, [join(__dirname, '../test.mjs'), '--version'], {
      env: { PATH: '', CHROMIUM: process.execPath, ...env },
      encoding: 'utf8',
    });

  it('fails in CI, and names the install command', () => {
    const { status, stdout, stderr } = runTests({ CI: 'true' });
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toMatch(/^The MySQL tests must run, but MariaDB was not found. .* install mariadb/);
  });

  it('refuses a CHROMIUM that is no program', () => {
    const { status, stderr } = runTests({ CHROMIUM: '/nowhere/chrome' });
    expect([status, stderr]).toEqual([1, expect.stringContaining('CHROMIUM is set to /nowhere/chrome')]);
  });
});
