// Writes src/generated: the typed operations, the icons and the outlines of the world's countries.
import { mkdir, writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { typedOperations } from './typed-operations.mjs';
import { worldOutlines } from './world-outlines.mjs';

const folder = new URL('../src/generated/', import.meta.url);

/** Lucide has a file for each of its 2,000 icons, and Angular's build spends longer on them than on all the rest. */
async function iconsInOneFile() {
  // These two hold every icon, which would keep the unused ones in the bundle.
  const names = Object.keys(createRequire(import.meta.url)('lucide')).filter(
    (name) => !['icons', 'createIcons'].includes(name),
  );
  const stdin = { contents: `export { ${names.join()} } from 'lucide'`, resolveDir: import.meta.dirname };
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', legalComments: 'none', write: false });
  return outputFiles[0].text;
}

try {
  await mkdir(folder, { recursive: true });
  await writeFile(new URL('graphql.ts', folder), await typedOperations());
  await writeFile(new URL('world.ts', folder), worldOutlines());
  await writeFile(new URL('lucide.mjs', folder), await iconsInOneFile());
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
