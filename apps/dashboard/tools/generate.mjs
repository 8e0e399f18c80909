// Writes src/generated: the typed operations and the outlines of the world's countries.
import { mkdir, writeFile } from 'node:fs/promises';
import { typedOperations } from './typed-operations.mjs';
import { worldOutlines } from './world-outlines.mjs';

const folder = new URL('../src/generated/', import.meta.url);

try {
  await mkdir(folder, { recursive: true });
  await writeFile(new URL('graphql.ts', folder), await typedOperations());
  await writeFile(new URL('world.ts', folder), worldOutlines());
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
