import { minify } from '@swc/core';
import { build } from 'esbuild';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import ts from 'typescript';
import { recordBundledPackages } from '../../tools/bundled-packages.mjs';

const WORKSPACE = fileURLToPath(new URL('../..', import.meta.url));
const SOURCE = fileURLToPath(new URL('src', import.meta.url));
const OUTPUT = fileURLToPath(new URL('../../dist/apps/tracker', import.meta.url));
const WORKSPACE_PACKAGE = new URL('../../package.json', import.meta.url);
const VITALS_NOTICE = '/*! Includes web-vitals, Copyright Google LLC, Apache-2.0 */';

const SCRIPTS = [
  { entry: 'tag.ts', name: 'tracker.js', maxGzipped: 2000, notice: '' },
  { entry: 'vitals-tag.ts', name: 'tracker-vitals.js', maxGzipped: 7000, notice: VITALS_NOTICE },
];

const bundling = { absWorkingDir: WORKSPACE, bundle: true, target: 'es2021', format: 'esm', metafile: true };

async function buildScript({ entry, name, maxGzipped, notice }) {
  const { outputFiles, metafile } = await build({
    ...bundling,
    entryPoints: [join(SOURCE, entry)],
    minifySyntax: true,
    write: false,
  });
  // SWC inlines functions that are called once, which esbuild does not.
  const { code } = await minify(`(()=>{${outputFiles[0].text}})()`, {
    ecma: 2020,
    compress: { passes: 3 },
    mangle: true,
  });
  const script = notice + code;
  const gzipped = gzipSync(script, { level: 9 });
  if (gzipped.length > maxGzipped) {
    console.error(`${name} is over its budget of ${maxGzipped} gzipped bytes.`);
    process.exitCode = 1;
  }
  writeFileSync(join(OUTPUT, name), script);
  writeFileSync(join(OUTPUT, `${name}.gz`), gzipped);
  writeFileSync(join(OUTPUT, `${name}.br`), brotliCompressSync(script));
  console.log(`${name}: ${script.length} bytes, ${gzipped.length} gzipped`);
  return metafile;
}

async function buildModule() {
  const entry = join(SOURCE, 'index.ts');
  const { metafile } = await build({
    ...bundling,
    entryPoints: [entry],
    outdir: OUTPUT,
    splitting: true,
    banner: { js: VITALS_NOTICE },
  });
  writeFileSync(join(OUTPUT, 'index.d.ts'), ts.transpileDeclaration(readFileSync(entry, 'utf8'), {}).outputText);
  // A package of its own too, so that an app can install the tracker without the server's dependencies.
  const { name, version, license } = JSON.parse(readFileSync(WORKSPACE_PACKAGE, 'utf8'));
  const exports = { './tracker': { types: './index.d.ts', default: './index.js' } };
  writeFileSync(join(OUTPUT, 'package.json'), JSON.stringify({ name, version, license, type: 'module', exports }));
  return metafile;
}

rmSync(OUTPUT, { recursive: true, force: true });
mkdirSync(OUTPUT, { recursive: true });
recordBundledPackages('tracker', await Promise.all([...SCRIPTS.map(buildScript), buildModule()]));
