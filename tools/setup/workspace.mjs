import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));

export const inWorkspace = (...parts) => join(ROOT, ...parts);

export const EXECUTABLE = inWorkspace('bin/tidemark.mjs');

export function readIfThere(path) {
  return existsSync(inWorkspace(path)) ? readFileSync(inWorkspace(path), 'utf8') : undefined;
}

/** The script behind an installed package's command, which Node can run on every system without a shell. */
export function commandOf(name) {
  const { bin } = JSON.parse(readIfThere(`node_modules/${name}/package.json`));
  return inWorkspace('node_modules', name, bin[name] ?? bin);
}
