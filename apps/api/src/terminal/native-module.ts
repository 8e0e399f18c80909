import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';

const NAME = 'better-sqlite3';

const quoted = (path: string): string =>
  process.platform === 'win32' ? `"${path}"` : `'${path.replaceAll("'", `'\\''`)}'`;

/** npm 12 runs a package's install script only if the project that holds the package allows it. */
function isScriptAllowed(project: string): boolean {
  const file = join(project, 'package.json');
  if (!existsSync(file)) return false;
  const { allowScripts } = JSON.parse(readFileSync(file, 'utf8')) as { allowScripts?: Record<string, boolean> };
  return allowScripts?.[NAME] === true;
}

/** If a failure comes from SQLite's binary being missing or unfit, its cause and the command that builds it. */
export function explainNativeModuleFailure(message: string): string | undefined {
  if (!message.includes('better_sqlite3.node')) return undefined;
  const project = resolve(createRequire(import.meta.url).resolve(`${NAME}/package.json`), '../../..');
  const commands = [
    `cd ${quoted(project)}`,
    ...(isScriptAllowed(project) ? [] : [`npm pkg set --json allowScripts.${NAME}=true`]),
    `npm rebuild ${NAME} --ignore-scripts=false`,
  ];
  const cause = message.includes('Could not locate the bindings file')
    ? 'has no binary, because npm did not run its install script'
    : `was built for another system or another Node than ${process.version}`;
  return `The SQLite driver ${cause}. Run: ${commands.join(' && ')}`;
}
