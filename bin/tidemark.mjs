#!/usr/bin/env node
import { existsSync } from 'node:fs';

const main = new URL('../dist/apps/api/main.mjs', import.meta.url);

if (existsSync(main)) {
  await import(main.href);
} else {
  console.error('tidemark: Tidemark is not built yet. Run `npm run build` in its folder.');
  process.exitCode = 1;
}
