import type { Notes } from '../notes';
import { decodeLine } from './encoding';

export const MAX_LINE_BYTES = 1_048_576;

/** One record of a file, with the number of the line that it starts on, or the reason why it has no text. */
export type Line = { number: number; text: string } | { number: number; fault: string };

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

  constructor(private readonly notes: Notes) {}

  hold(part: Buffer): void {
    this.size += part.length;
    if (this.size > MAX_LINE_BYTES) this.parts = [];
    else if (part.length > 0) this.parts.push(part);
  }

  /** Ends the line with these bytes, and adds it to `lines` unless it is blank. */
  finish(lines: Line[], number: number, chunk: Buffer = NOTHING, start = 0, end = 0): void {
    const size = this.size + end - start;
    if (size > MAX_LINE_BYTES) {
      lines.push({ number, fault: 'the line is longer than 1 MB' });
    } else if (size > 0) {
      const text = trim(
        this.size === 0
          ? decodeLine(chunk, start, end, this.notes)
          : decodeLine(Buffer.concat([...this.parts, chunk.subarray(start, end)]), 0, size, this.notes),
      );
      if (text) lines.push({ number, text });
    }
    if (this.size > 0) this.parts = [];
    this.size = 0;
  }
}

function trim(text: string): string {
  return (text.charCodeAt(0) <= 0x20 ? text.replace(PADDING, '') : text).trim();
}
