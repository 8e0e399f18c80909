import { readdir, readFile, stat } from 'node:fs/promises';
import { join, posix, sep } from 'node:path';
import { InputError, SOURCE_MAP_LIMITS } from '@tidemark/dto';
import { checkScript, checkSourceMap, tooLarge } from '@tidemark/error-workflow';

export interface FoundMap {
  path: string;
  script: string;
  hasCode: boolean;
}

const SCRIPT = /\.[cm]?js$/;
const NOT_A_SCRIPTS = /\.(?:css|[cm]?ts)\.map$/;

async function mapNamesIn(folder: string): Promise<string[]> {
  const names = await readdir(folder, { recursive: true }).catch((error: unknown) => {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'ENOENT' || code === 'ENOTDIR' ? `There is no folder ${folder}` : message;
    throw new InputError(`${cause}. Name the folder that the build writes to.`);
  });
  return names
    .map((name) => name.split(sep).join('/'))
    .filter((name) => name.endsWith('.map') && !NOT_A_SCRIPTS.test(name) && !name.split('/').includes('node_modules'))
    .sort();
}

/** `app.js.map` belongs to `app.js`. A map with another kind of name says itself what it belongs to. */
function scriptOf(name: string, file: string | undefined): string {
  const bare = name.slice(0, -'.map'.length);
  if (SCRIPT.test(bare)) return bare;
  return file ? posix.join(posix.dirname(name), posix.basename(file)) : `${bare}.js`;
}

/** The maps of the scripts in a folder and below it. All are checked, so that a broken one stops the upload unbegun. */
export async function findMaps(folder: string): Promise<FoundMap[]> {
  const maps: FoundMap[] = [];
  for (const name of await mapNamesIn(folder)) {
    const path = join(folder, name);
    const facts = await stat(path);
    if (!facts.isFile()) continue;
    if (facts.size > SOURCE_MAP_LIMITS.bytes) throw tooLarge(path);
    const { file, hasCode } = checkSourceMap(path, await readFile(path));
    maps.push({ path, script: checkScript(scriptOf(name, file)), hasCode });
  }
  if (maps.length > 0) return maps;
  throw new InputError(`${folder} holds no .map file of a script. Have the bundler write source maps as files.`);
}
