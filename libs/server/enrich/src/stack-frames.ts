import { parseStack } from 'error-stack-parser-es/lite';

const MAX_LINE = 500;
const V8_FRAME = /^\s*at /;
/** The parser needs a space between a V8 frame's name and its file. */
const NAME_AGAINST_FILE = /^(\s*at [\w$.]+)\(/;
const POSITION = /:\d+\)?$/;

export interface Frame {
  file: string;
  function?: string;
  line?: number;
  column?: number;
}

/** The lines that name a place in a file, which those of native code do not. */
function frameLines(stack: string): string[] {
  const lines = stack.split('\n').map((line) => line.trimEnd());
  // V8 puts the message first, and a message can look like a frame of Firefox's or Safari's.
  const v8Lines = lines.filter((line) => V8_FRAME.test(line));
  const frames = v8Lines.length > 0 ? v8Lines : lines.filter((line) => line.includes('@') || !line.includes(' '));
  return frames.filter((text) => text.length <= MAX_LINE && text.includes('/') && POSITION.test(text));
}

function parseFrame(line: string): Frame | undefined {
  // The parser backtracks heavily, worst of all over quotes: it gets one short line without them.
  const [frame] = parseStack(line.replace(/"@?/g, '').replace(NAME_AGAINST_FILE, '$1 ('));
  return frame?.file ? { file: frame.file, function: frame.function, line: frame.line, column: frame.col } : undefined;
}

/** Up to `limit` frames, the innermost first. */
export function stackFrames(stack: string, limit: number): Frame[] {
  return frameLines(stack)
    .slice(0, limit)
    .flatMap((line) => parseFrame(line) ?? []);
}

export const topFrame = (stack: string): Frame | undefined => stackFrames(stack, 1)[0];
