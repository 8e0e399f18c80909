import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { writeBillOfMaterials } from './bill-of-materials.mjs';
import { say, SetUpError } from './messages.mjs';
import { runNode } from './processes.mjs';
import { digestSource } from './source-digest.mjs';
import { commandOf, inWorkspace, readIfThere, ROOT } from './workspace.mjs';

const APPS = ['api', 'tracker', 'explorer', 'dashboard'];
const STAMP = 'dist/built-from';

export async function buildIfStale() {
  const isFresh =
    readIfThere(STAMP) === digestSource(ROOT) && APPS.every((app) => existsSync(inWorkspace('dist/apps', app)));
  if (!isFresh) await build();
}

export async function build() {
  // Taken first, so that an edit during the build makes it stale.
  const digest = digestSource(ROOT);
  await buildApps(APPS);
  writeBillOfMaterials(APPS);
  writeFileSync(inWorkspace(STAMP), digest);
}

/** Nx restores from its cache the apps whose source has not changed. */
export async function buildApps(apps) {
  if (!existsSync(inWorkspace('node_modules/nx'))) {
    throw new SetUpError(
      'The build tools are not installed. In a clone, run `npm run build` first. To install globally from a git URL, make the package with `npm pack --allow-git=all GIT_URL` and install that file.',
    );
  }
  say(`Building ${apps.join(', ')}.`);
  rmSync(inWorkspace(STAMP), { force: true });
  if (await runNode([commandOf('nx'), 'run-many', '--target=build', `--projects=${apps.join(',')}`])) return;
  throw new SetUpError('The build failed. The message above has the cause.');
}
