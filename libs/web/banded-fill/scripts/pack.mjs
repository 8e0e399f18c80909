// Builds chartjs-chart-banded and writes its tarball.
//   pack.mjs FOLDER
import { minify } from '@swc/core';
import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';

const library = resolve(import.meta.dirname, '..');

const manifest = {
  name: 'chartjs-chart-banded',
  version: '0.1.0',
  description: 'A Chart.js line chart whose fill changes colour at hard edges.',
  keywords: ['chart.js', 'chartjs', 'area', 'fill', 'threshold', 'bands'],
  license: 'MIT',
  type: 'module',
  sideEffects: false,
  types: './types/index.d.ts',
  exports: { types: './types/index.d.ts', default: './index.js' },
  peerDependencies: { 'chart.js': '^4.4.0' },
};

async function bundle() {
  const { outputFiles } = await build({
    entryPoints: [join(library, 'src/index.ts')],
    external: ['chart.js'],
    bundle: true,
    minify: true,
    // Names that never leave the library.
    mangleProps: /^(masked|setBands)$/,
    format: 'esm',
    target: 'es2022',
    write: false,
  });
  const compress = { sequences: false, hoist_funs: true };
  // Unlike esbuild, swc inlines the functions that are called once.
  const { code } = await minify(outputFiles[0].text, { module: true, ecma: 2022, compress });
  return code;
}

function writeTypes(folder) {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
  const flags = ['--noEmit', 'false', '--declaration', '--emitDeclarationOnly', '--outDir', folder];
  execFileSync(process.execPath, [tsc, '--project', library, ...flags], { stdio: 'inherit' });
  // Projects that resolve modules as Node does need an extension on each relative import.
  for (const file of readdirSync(folder).map((name) => join(folder, name))) {
    writeFileSync(file, readFileSync(file, 'utf8').replace(/(from '\.\/[\w-]+)'/g, "$1.js'"));
  }
}

if (!process.argv[2]) throw new Error('Name the folder for the tarball: pack.mjs FOLDER');
const destination = resolve(process.argv[2]);
const stage = mkdtempSync(join(tmpdir(), 'banded-pack-'));
try {
  const code = await bundle();
  writeFileSync(join(stage, 'index.js'), code);
  writeFileSync(join(stage, 'package.json'), JSON.stringify(manifest, null, 2));
  writeTypes(join(stage, 'types'));
  for (const name of ['README.md', 'picture.png']) copyFileSync(join(library, name), join(stage, name));
  copyFileSync(join(library, '../../../LICENSE'), join(stage, 'LICENSE'));
  mkdirSync(destination, { recursive: true });
  const flags = ['--silent', '--offline', '--pack-destination', destination];
  const tarball = execFileSync('npm', ['pack', ...flags], { cwd: stage, encoding: 'utf8' }).trim();
  console.log(`${join(destination, tarball)}: index.js is ${gzipSync(code, { level: 9 }).length} bytes gzipped`);
} finally {
  rmSync(stage, { recursive: true });
}
