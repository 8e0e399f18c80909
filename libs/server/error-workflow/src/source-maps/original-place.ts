import { originalPositionFor, sourceContentFor, type TraceMap } from '@jridgewell/trace-mapping';
import type { OriginalPlace } from '@tidemark/dto';

const LINES_AROUND = 5;
const MAX_LINE_CHARACTERS = 300;
const LINE_BREAK = /\r\n|[\n\r\u2028\u2029]/;
/** What bundlers put before a path: `webpack://name/./`, or the way up from the output folder. */
const BUNDLER_PREFIX = /^(?:webpack:\/\/[^/]*\/)?(?:\.{1,2}\/)*/;

function codeAround(source: string, line: number): OriginalPlace['code'] {
  const first = Math.max(1, line - LINES_AROUND);
  return source
    .trimEnd()
    .split(LINE_BREAK, line + LINES_AROUND)
    .slice(first - 1)
    .map((text, index) => ({ line: first + index, text: text.slice(0, MAX_LINE_CHARACTERS).toWellFormed() }));
}

/** Where a position of the built script came from, and what the code there was called. */
export function originalPlace(
  map: TraceMap,
  { line = 0, column = 0 }: { line?: number; column?: number },
): { place: OriginalPlace; name: string | null } | undefined {
  if (!(line >= 1 && column >= 1)) return undefined;
  // Browsers count columns from 1, and maps from 0.
  const found = originalPositionFor(map, { line, column: column - 1 });
  if (!found.source || found.line < 1) return undefined;
  const source = sourceContentFor(map, found.source);
  const place = {
    file: found.source.replace(BUNDLER_PREFIX, ''),
    line: found.line,
    column: found.column + 1,
    code: source ? codeAround(source, found.line) : [],
  };
  return { place, name: found.name };
}
