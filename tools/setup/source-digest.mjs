import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const SOURCE_FOLDERS = ['apps', 'libs'];
const SETTINGS = /^(package(-lock)?|nx|tsconfig.*)\.json$|\.graphql$/;
const NOT_BUILT_FROM = /^(\..*|node_modules|dist|generated|test|testing|.*-e2e|.*\.spec\.ts|.*\.md)$/;

function filesUnder(root, folder) {
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => !NOT_BUILT_FROM.test(name))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isDirectory()) return filesUnder(root, path);
      return entry.isFile() ? [path] : [];
    });
}

/** Changes whenever a build could. Asking Nx takes seconds, even when it has nothing to do. */
export function digestSource(root) {
  const settings = readdirSync(root).filter((name) => SETTINGS.test(name));
  const digest = createHash('sha256');
  for (const path of [...settings, ...SOURCE_FOLDERS.flatMap((folder) => filesUnder(root, folder))].sort()) {
    digest.update(`\0${path}\0`).update(readFileSync(join(root, path)));
  }
  return digest.digest('hex');
}
