import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { say, SetUpError } from './messages.mjs';
import { runNode, runNpm } from './processes.mjs';
import { COMPILER } from './system-needs.mjs';
import { howToInstall, provide } from './system-packages.mjs';

/** For each module, code that fails unless it was built for this Node and this system. */
const PROBES = {
  'better-sqlite3': "new (require('better-sqlite3'))(':memory:')",
  bcrypt: "require('bcrypt')",
};

const loads = (name) => runNode(['--eval', PROBES[name]], { stdio: 'ignore' });

export async function buildNativeModules() {
  for (const name of Object.keys(PROBES)) {
    if (await loads(name)) continue;
    say(`Fetching ${name} for this Node, or else compiling it, which takes a few minutes.`);
    if (await rebuild(name)) continue;
    if (!COMPILER.isThere()) {
      if ((await provide([COMPILER])).length > 0) {
        throw new SetUpError(`${name} must be compiled here, which needs ${COMPILER.name}. ${howToInstall(COMPILER)}`);
      }
      if (await rebuild(name)) continue;
    }
    throw new SetUpError(`${name} could not be built for Node ${process.version}. npm's message above has the cause.`);
  }
}

async function rebuild(name) {
  const env = { JOBS: 'max', ...localHeaders(), ...process.env };
  return (await runNpm(['rebuild', name, '--ignore-scripts=false'], { env })) && loads(name);
}

/** node-gyp would download Node's headers, though most installs of Node come with them. */
function localHeaders() {
  const prefix = join(process.execPath, '../..');
  return existsSync(join(prefix, 'include/node/common.gypi')) ? { npm_config_nodedir: prefix } : {};
}
