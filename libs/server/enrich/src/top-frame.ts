import { parseStack } from 'error-stack-parser-es/lite';

const MAX_LINE = 500;
const V8_FRAME = /^\s*at /;
const POSITION = /:\d+\)?$/;

export interface Frame {
  file: string;
  function?: string;
}

/** The innermost frame that is in a file, which native code is not. */
export function topFrame(stack: string): Frame | undefined {
  const lines = stack.split('\n').map((line) => line.trimEnd());
  // V8 puts the message first, and a message can look like a frame of Firefox's or Safari's.
  const v8Lines = lines.filter((line) => V8_FRAME.test(line));
  const frames = v8Lines.length > 0 ? v8Lines : lines.filter((line) => line.includes('@') || !line.includes(' '));
  const line = frames.find((text) => text.length <= MAX_LINE && text.includes('/') && POSITION.test(text));
  if (line === undefined) return undefined;
  // The parser backtracks heavily, worst of all over quotes: it gets one short line without them.
  const [frame] = parseStack(line.replace(/"@?/g, ''));
  return frame?.file ? { file: frame.file, function: frame.function } : undefined;
}
