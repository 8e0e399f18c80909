import type { Notes } from '../notes';
import { decodeLine } from './encoding';

export const MAX_LINE_BYTES = 1_048_576;

const TOO_LONG = 'the line is longer than 1 MB';
const OTHER_ENCODING = 'the text is neither UTF-8 nor Windows-1252: name its encoding, as in --encoding windows-1251';

/** One record of a file, with the number of the line that it starts on. A table's rows have cells too. */
export interface TextLine {
  number: number;
  text: string;
  cells?: string[];
}

export type Line = TextLine | { number: number; problem: string };

export const hasText = (line: Line): line is TextLine => 'text' in line;

export interface Splitter {
  /** The lines that this chunk completes. */
  push(chunk: Buffer): Line[];
  end(): Line[];
}

const NOTHING = Buffer.alloc(0);

// A log that was truncated in place starts with NULs, and DOS tools end a file with Ctrl-Z.
// eslint-disable-next-line no-control-regex
const PADDING = /^[\0\x1a\s]+/;

/** Gathers a line that spans chunks, and lets go of one that outgrows the limit. */
export class LineBuilder {
  private parts: Buffer[] = [];
  private size = 0;

  /** `isVerbatim` keeps white space, blank lines and line ends. */
  constructor(
    private readonly notes: Notes,
    readonly isVerbatim = false,
  ) {}

  hold(part: Buffer): void {
    this.size += part.length;
    if (this.size > MAX_LINE_BYTES) this.parts = [];
    else if (part.length > 0) this.parts.push(part);
  }

  /** Ends the line with these bytes, and adds it to `lines` unless it is blank. */
  finish(lines: Line[], number: number, chunk: Buffer = NOTHING, start = 0, end = 0): void {
    const size = this.size + end - start;
    if (size > MAX_LINE_BYTES) {
      lines.push({ number, problem: TOO_LONG });
    } else if (size > 0) {
      const decoded =
        this.size === 0
          ? decodeLine(chunk, start, end, this.notes)
          : decodeLine(Buffer.concat([...this.parts, chunk.subarray(start, end)]), 0, size, this.notes);
      const text = decoded && !this.isVerbatim ? trim(decoded) : decoded;
      if (text) lines.push({ number, text });
      else if (text === undefined) lines.push({ number, problem: OTHER_ENCODING });
    }
    if (this.size > 0) this.parts = [];
    this.size = 0;
  }
}

export function trim(text: string): string {
  return (text.charCodeAt(0) <= 0x20 ? text.replace(PADDING, '') : text).trim();
}
