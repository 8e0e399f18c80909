import { build } from 'esbuild';
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { recordBundledPackages } from '../../tools/bundled-packages.mjs';
import { writeLicences } from '../../tools/licences.mjs';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const outdir = here('../../dist/apps/explorer');

const { outputFiles, metafile } = await build({
  absWorkingDir: here('../..'),
  entryPoints: {
    main: here('src/main.ts'),
    'editor-worker': 'monaco-editor/editor/editor.worker.js',
    'json-worker': 'monaco-editor/languages/features/json/json.worker.js',
    'graphql-worker': 'monaco-graphql/esm/graphql.worker.js',
  },
  outdir,
  bundle: true,
  format: 'esm',
  target: 'es2022',
  minify: true,
  loader: { '.graphql': 'text', '.ttf': 'dataurl' },
  logLevel: 'warning',
  metafile: true,
  write: false,
});

rmSync(outdir, { recursive: true, force: true });
mkdirSync(outdir, { recursive: true });
writeLicences(metafile, outdir);
recordBundledPackages('explorer', [metafile]);
copyFileSync(here('src/index.html'), `${outdir}/index.html`);
for (const { path, contents } of outputFiles) {
  writeFileSync(path, contents);
  writeFileSync(`${path}.gz`, gzipSync(contents));
}
