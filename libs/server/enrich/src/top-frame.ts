import { parseStack } from 'error-stack-parser-es/lite';

const MAX_LINE = 500;
const V8_FRAME = /^\s*at /;
/** The parser needs a space between a V8 frame's name and its file. */
const NAME_AGAINST_FILE = /^(\s*at [\w$.]+)\(/;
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
  const [frame] = parseStack(line.replace(/"@?/g, '').replace(NAME_AGAINST_FILE, '$1 ('));
  return frame?.file ? { file: frame.file, function: frame.function } : undefined;
}
