import { EVENT_LIMITS, InputError, SOURCE_MAP_LIMITS } from '@tidemark/dto';

function checkName(typed: string, field: string, most: number): string {
  const name = typed.trim();
  if (name && Array.from(name).length <= most && name.isWellFormed() && !/\p{Cc}/u.test(name)) return name;
  throw new InputError(`The ${field} must have 1 to ${most} characters, on one line.`, field);
}

export const checkRelease = (typed: string): string => checkName(typed, 'release', EVENT_LIMITS.label);

/** A script is named by its path within the folder that was uploaded. */
export const checkScript = (typed: string): string =>
  checkName(typed.replace(/^(?:\.?\/)+/, ''), 'script', SOURCE_MAP_LIMITS.scriptCharacters);

function pathOf(url: string): string {
  const path = URL.canParse(url) ? new URL(url).pathname : `/${url}`;
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}

/**
 * The uploaded script that a frame's URL stands for. The folder may have been served below some prefix, or only
 * one of its subfolders may have been. In doubt there is no match, since a wrong line is worse than none.
 */
export function matchScript(url: string, scripts: readonly string[]): string | undefined {
  const path = pathOf(url);
  const [longest] = scripts.filter((script) => path.endsWith(`/${script}`)).sort((a, b) => b.length - a.length);
  if (longest) return longest;
  const inSubfolders = scripts.filter((script) => script.endsWith(path));
  return inSubfolders.length === 1 ? inSubfolders[0] : undefined;
}
