import { context } from 'esbuild';
import { rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const outdir = here('../../dist/apps/api');

rmSync(outdir, { recursive: true, force: true });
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
  packages: 'external',
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  // type-graphql and TypeORM name things after their classes.
  keepNames: true,
  logLevel: 'warning',
});

if (process.argv.includes('--watch')) await builder.watch();
else await builder.rebuild().finally(() => builder.dispose());
