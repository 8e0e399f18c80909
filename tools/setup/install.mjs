import { say, SetUpError } from './messages.mjs';
import { buildNativeModules } from './native-modules.mjs';
import { runNpm } from './processes.mjs';
import { stalePackages } from './stale-packages.mjs';
import { readIfThere } from './workspace.mjs';

// The build needs the development packages, which NODE_ENV=production would leave out. Install scripts run in a step
// of their own, since npm throws the whole install away when one fails.
const FLAGS = ['--include=dev', '--include=optional', '--ignore-scripts', '--no-audit', '--no-fund'];

function packagesIn(lockfile) {
  try {
    return JSON.parse(readIfThere(lockfile)).packages;
  } catch {
    return undefined;
  }
}

export async function installIfStale() {
  const locked = packagesIn('package-lock.json');
  if (!locked) throw new SetUpError('package-lock.json is missing or damaged. Restore it from the repository.');
  // npm writes this file last, so an install that was interrupted has none.
  const installed = packagesIn('node_modules/.package-lock.json');
  if (!installed) {
    say('Installing the packages. This takes a few minutes, the first time only.');
    await install(['ci']);
  } else if (stalePackages(locked, installed).length > 0) {
    say('Updating the packages to match package-lock.json.');
    // Unlike `ci`, this keeps the modules that were compiled.
    await install(['install', '--no-save']);
  }
  await buildNativeModules();
}

async function install(command) {
  if (await runNpm([...command, ...FLAGS])) return;
  throw new SetUpError("The packages could not be installed. Fix what npm's message above names, and try again.");
}
