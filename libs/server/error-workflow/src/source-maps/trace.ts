import type { Database } from '@tidemark/database';
import { REPORT_LIMITS, type StackFrame } from '@tidemark/dto';
import { stackFrames } from '@tidemark/enrich';
import { matchScript } from './names';
import { originalPlace } from './original-place';
import { readMap } from './read-map';
import { loadSourceMap, scriptsOf } from './store';

export interface RawStack {
  stack: string;
  release: string | undefined;
}

interface Call {
  frame: StackFrame;
  /** The frame that this one called. */
  callee: StackFrame | undefined;
}

const MAX_FRAMES = 50;
const MINIFIED_NAME = /^[\w$]{1,2}$/;

/** A stack is a visitor's text, and may hold any number. */
const asPosition = (number = NaN): number | undefined => (number >= 0 && number < 2 ** 31 ? number : undefined);

const framesOf = (stack: string): StackFrame[] =>
  stackFrames(stack, MAX_FRAMES).map(({ function: name, file, line, column }) => {
    return { function: name, file, line: asPosition(line), column: asPosition(column), original: undefined };
  });

/** Each stack's frames, with their original places where the release has a map. Each map is read once. */
export async function traceStacks(database: Database, siteId: number, stacks: RawStack[]): Promise<StackFrame[][]> {
  const scripts = await scriptsOf(database, siteId, new Set(stacks.flatMap(({ release }) => release ?? [])));
  const callsByMap = new Map<string, { release: string; script: string; calls: Call[] }>();

  const traces = stacks.map(({ stack, release = '' }) => {
    const frames = framesOf(stack);
    frames.forEach((frame, depth) => {
      const script = matchScript(frame.file, scripts.get(release) ?? []);
      if (!script) return;
      const entry = callsByMap.get(`${release}\n${script}`) ?? { release, script, calls: [] };
      entry.calls.push({ frame, callee: frames[depth - 1] });
      callsByMap.set(`${release}\n${script}`, entry);
    });
    return frames;
  });

  const calledAs = new Map<StackFrame, string>();
  const deadline = Date.now() + REPORT_LIMITS.seconds * 1000;
  for (const { release, script, calls } of callsByMap.values()) {
    if (Date.now() > deadline) break;
    const content = await loadSourceMap(database, siteId, release, script);
    if (!content) continue;
    const map = readMap(content);
    for (const { frame, callee } of calls) {
      const found = originalPlace(map, frame);
      frame.original = found?.place;
      // A map names no functions, but it does name what stands at the place of the call.
      if (callee?.function && found?.name) calledAs.set(callee, found.name);
    }
  }
  for (const frame of traces.flat()) {
    const isMinified = frame.original && MINIFIED_NAME.test(frame.function ?? '');
    frame.function = calledAs.get(frame) ?? (isMinified ? undefined : frame.function);
  }
  return traces;
}
