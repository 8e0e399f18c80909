import { decodedMappings, FlattenMap, type SectionedSourceMapInput, type TraceMap } from '@jridgewell/trace-mapping';
import { InputError, SOURCE_MAP_LIMITS } from '@tidemark/dto';

/** The decoder takes any text, and makes nonsense of it. */
const NOT_MAPPINGS = /[^A-Za-z\d+/,;]/;
/** Each mapping and each line of a script, even an empty one, takes memory once it is decoded. */
const MAX_ENTRIES = 3_000_000;
const MAX_NESTING = 4;

export const tooLarge = (name: string): InputError =>
  new InputError(
    `${name} is over ${SOURCE_MAP_LIMITS.bytes / 2 ** 20} MB. Split the bundle, or leave out its sources.`,
  );

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;
const isTexts = (value: unknown): boolean =>
  Array.isArray(value) && value.every((item) => item === null || typeof item === 'string');
const isCount = (value: unknown): value is number => Number.isInteger(value) && (value as number) >= 0;

function countEntries(mappings: string): number {
  let entries = 1;
  for (let at = 0; at < mappings.length; at++) if (mappings[at] === ',' || mappings[at] === ';') entries++;
  return entries;
}

/** Throws what is wrong with a map or an index of maps, and returns how many entries it decodes to. */
function checkShape(map: unknown, depth = 0): number {
  if (!isObject(map) || map.version !== 3) throw new Error('its "version" is not 3');
  if (Array.isArray(map.sections) && depth < MAX_NESTING) {
    let [entries, lastLine] = [0, 0];
    for (const section of map.sections as unknown[]) {
      const { map: inner, offset } = isObject(section) ? section : {};
      if (!inner) throw new Error('a section holds no map, and none is ever fetched from a URL');
      if (!isObject(offset) || !isCount(offset.line) || !isCount(offset.column))
        throw new Error('a section has no offset');
      entries += checkShape(inner, depth + 1);
      lastLine = Math.max(lastLine, offset.line);
    }
    return entries + lastLine;
  }
  if (!isTexts(map.sources)) throw new Error('its "sources" are not a list of names');
  for (const list of ['sourcesContent', 'names']) {
    if (!isTexts(map[list] ?? [])) throw new Error(`its "${list}" are not a list of texts`);
  }
  if (typeof map.mappings !== 'string' || NOT_MAPPINGS.test(map.mappings))
    throw new Error('its "mappings" are not Base64 VLQ');
  return countEntries(map.mappings);
}

function parseJson(content: Uint8Array): unknown {
  try {
    // The format allows a first line that keeps the file from running as a script.
    return JSON.parse(new TextDecoder().decode(content).replace(/^\)\]\}'.*/, ''));
  } catch {
    throw new Error('it is not JSON, or is cut short');
  }
}

/** For a map that has passed `checkSourceMap`. */
export const readMap = (content: Uint8Array): TraceMap => FlattenMap(parseJson(content) as SectionedSourceMapInput);

/** Refuses a map that could not be used, and tells what script it names and whether it holds code. */
export function checkSourceMap(name: string, content: Uint8Array): { file: string | undefined; hasCode: boolean } {
  if (content.length > SOURCE_MAP_LIMITS.bytes) throw tooLarge(name);
  try {
    const json = parseJson(content);
    if (checkShape(json) > MAX_ENTRIES)
      throw new Error(`it has over ${MAX_ENTRIES.toLocaleString('en-US')} mappings and lines`);
    const map = FlattenMap(json as SectionedSourceMapInput);
    for (const segments of decodedMappings(map)) {
      if (segments.some(([, source]) => source !== undefined && map.sources[source] === undefined))
        throw new Error('its "mappings" point to sources that it does not list');
    }
    return {
      file: typeof map.file === 'string' ? map.file : undefined,
      hasCode: map.sources.length === 0 || (map.sourcesContent?.some(Boolean) ?? false),
    };
  } catch (error) {
    throw new InputError(`${name} is not a usable source map: ${(error as Error).message}.`);
  }
}
