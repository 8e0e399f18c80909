// Turns Angular's bundle into what the server sends, and holds it to its budget.
import { cp, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, gzip } from 'node:zlib';
import { recordBundledPackages } from '../../../tools/bundled-packages.mjs';

const BUNDLE = join(import.meta.dirname, '../../../dist/bundles/dashboard');
const OUTPUT = join(import.meta.dirname, '../../../dist/apps/dashboard');
const FILES = join(OUTPUT, 'browser');

const BUDGET_BYTES = 300_000;
const FIRST_VISIT = ['src/main.ts', 'shell/shell.ts', 'sign-in/sign-in-page.ts', 'overview/overview-page.ts'];

async function compress(path) {
  const content = await readFile(path);
  await writeFile(`${path}.br`, await promisify(brotliCompress)(content));
  await writeFile(`${path}.gz`, await promisify(gzip)(content, { level: 9 }));
}

/** The scripts of these entry points, and all that they import at once. */
function scriptsOf(entryPoints, outputs) {
  const scripts = new Set();
  for (const entry of entryPoints) {
    const script = Object.keys(outputs).find((name) => outputs[name].entryPoint?.endsWith(entry));
    if (!script) throw new Error(`The budget covers ${entry}, but no script is made from it.`);
    scripts.add(script);
  }
  for (const script of scripts) {
    for (const { kind, path } of outputs[script].imports) if (kind === 'import-statement') scripts.add(path);
  }
  return [...scripts];
}

async function bytesOf(names) {
  const files = await Promise.all(names.map((name) => stat(join(FILES, name))));
  return files.reduce((sum, { size }) => sum + size, 0);
}

await rm(OUTPUT, { recursive: true, force: true });
await cp(join(BUNDLE, 'browser'), FILES, { recursive: true });
await cp(join(BUNDLE, '3rdpartylicenses.txt'), join(FILES, 'licenses.txt'));
const texts = (await readdir(FILES)).filter((name) => /\.(js|css|html|svg|txt)$/.test(name));
await Promise.all(texts.map((name) => compress(join(FILES, name))));

const metafile = JSON.parse(await readFile(join(BUNDLE, 'stats.json'), 'utf8'));
// The map's outlines reach the bundle through a generated file.
recordBundledPackages('dashboard', [metafile], ['node_modules/world-atlas']);

const scripts = scriptsOf(FIRST_VISIT, metafile.outputs);
// The budget is for gzip, since browsers accept Brotli only over https.
const [gzipped, brotli] = await Promise.all(
  ['gz', 'br'].map((end) => bytesOf(scripts.map((name) => `${name}.${end}`))),
);
const kB = (bytes) => `${Math.round(bytes / 1000)} kB`;
console.log(`Sign-in and Overview load ${kB(gzipped)} of JavaScript with gzip, ${kB(brotli)} with Brotli.`);
if (gzipped > BUDGET_BYTES) {
  console.error(`That is over the budget of ${kB(BUDGET_BYTES)}. Load what they do not need lazily.`);
  process.exitCode = 1;
}
