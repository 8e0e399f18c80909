import { context } from 'esbuild';
import { readFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { recordBundledPackages } from '../../tools/bundled-packages.mjs';
import { writeLicences } from '../../tools/licences.mjs';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const outdir = here('../../dist/apps/api');

// `dependencies` are the packages that need their own files: native code, threads or data. The rest is bundled,
// which more than halves the time to start and saves a fifth of the server's memory.
const { dependencies } = JSON.parse(readFileSync(here('../../package.json'), 'utf8'));
const NEVER_LOADED = ['class-validator', 'expo-sqlite'];

const isWatching = process.argv.includes('--watch');
// While it watches, a server is starting from these files.
if (!isWatching) rmSync(outdir, { recursive: true, force: true });
const builder = await context({
  absWorkingDir: here('../..'),
  entryPoints: {
    main: here('src/main.ts'),
    worker: here('src/work/worker.ts'),
    'print-schema': here('src/print-schema.ts'),
  },
  outdir,
  outExtension: { '.js': '.mjs' },
  bundle: true,
  external: [...Object.keys(dependencies), ...NEVER_LOADED],
  // In a bundle, Apollo's helper does not find Node's SHA-256, and hashes every query in JavaScript.
  alias: { '@apollo/utils.createhash': 'node:crypto' },
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  // For the CommonJS packages in the bundle.
  banner: {
    js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
  },
  // Otherwise graphql checks every type for a second copy of itself, on each field of each request.
  define: { 'process.env.NODE_ENV': '"production"' },
  // type-graphql and TypeORM name things after their classes.
  keepNames: true,
  minifyWhitespace: true,
  lineLimit: 200,
  legalComments: 'none',
  metafile: true,
  logLevel: 'warning',
});

if (isWatching) {
  await builder.watch();
} else {
  const { metafile } = await builder.rebuild().finally(() => builder.dispose());
  writeLicences(metafile, outdir);
  recordBundledPackages('api', [metafile]);
}
