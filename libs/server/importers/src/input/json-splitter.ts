import type { Line, LineBuilder, Splitter } from './line-builder';

const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
const HASH = 0x23;
const COMMA = 0x2c;
const SLASH = 0x2f;
const COLON = 0x3a;
const OPEN_BRACKET = 0x5b;
const BACKSLASH = 0x5c;
const CLOSE_BRACKET = 0x5d;
const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;

/** A line that someone put into a file by hand, or the fence around pasted text. */
export const COMMENT = /^(#|\/\/|```)/;

/** Whether a file starts as a JSON array of objects, or as an object that is spread over lines. */
export function isSpreadJson(head: Buffer): boolean {
  const lines = head.toString('latin1').split(/[\r\n]/);
  return /^\s*(\[\s*[{\]]|\{[ \t]*\n)/.test(lines.filter((line) => !COMMENT.test(line)).join('\n'));
}

/**
 * Cuts JSON into its outermost objects, whether they stand in an array or follow each other.
 * It only finds their ends and, unlike a streaming parser, goes on after one that is broken.
 */
export class JsonSplitter implements Splitter {
  private number = 1;
  /** The line on which the record under way began, or 0 between records. */
  private began = 0;
  private inArray = false;
  private inComment = false;
  private inString = false;
  private escaped = false;
  private braces = 0;
  private brackets = 0;
  private lastByte = 0;
  private lastToken = 0;

  constructor(private readonly builder: LineBuilder) {}

  push(chunk: Buffer): Line[] {
    const lines: Line[] = [];
    let start = 0;
    for (let index = 0; index < chunk.length; index++) {
      const byte = chunk[index] as number;
      if (this.began && this.endsBefore(byte)) this.finish(lines, chunk, start, index);
      if (!this.began && this.begins(byte)) [this.began, start] = [this.number, index];
      if (this.began && this.endsWith(byte)) this.finish(lines, chunk, start, index + 1);
      if (byte === CR || (byte === LF && this.lastByte !== CR)) this.number++;
      this.lastByte = byte;
    }
    if (this.began) this.builder.hold(chunk.subarray(start));
    return lines;
  }

  end(): Line[] {
    const lines: Line[] = [];
    if (this.began) this.finish(lines);
    else if (this.inArray)
      lines.push({ number: this.number, problem: 'the array has no "]": the file may be cut short' });
    return lines;
  }

  private begins(byte: number): boolean {
    this.inComment = byte === HASH || byte === SLASH;
    if (byte === OPEN_BRACKET) this.inArray = true;
    else if (byte === CLOSE_BRACKET) this.inArray = false;
    else return byte > SPACE && byte !== COMMA;
    return false;
  }

  /** True at the end of a record that is broken or no object. */
  private endsBefore(byte: number): boolean {
    if (byte === LF || byte === CR) return this.inString || this.braces === 0;
    if (this.inString || this.inComment) return false;
    if (this.braces === 0) return byte === COMMA || byte === CLOSE_BRACKET || byte === OPEN_BRACE;
    // An object that is nobody's value can only be the next record.
    return byte === OPEN_BRACE && this.brackets === 0 && this.lastToken !== COLON;
  }

  /** Follows the nesting, and is true for the brace that closes the record. */
  private endsWith(byte: number): boolean {
    if (this.inComment) return false;
    if (this.inString) {
      this.inString = this.escaped || byte !== QUOTE;
      this.escaped = !this.escaped && byte === BACKSLASH;
      return false;
    }
    if (byte > SPACE) this.lastToken = byte;
    if (byte === QUOTE) this.inString = true;
    else if (byte === OPEN_BRACKET) this.brackets++;
    else if (byte === CLOSE_BRACKET && this.brackets > 0) this.brackets--;
    else if (byte === OPEN_BRACE) this.braces++;
    return byte === CLOSE_BRACE && --this.braces <= 0;
  }

  private finish(lines: Line[], chunk?: Buffer, start?: number, end?: number): void {
    this.builder.finish(lines, this.began, chunk, start, end);
    this.began = this.braces = this.brackets = 0;
    this.inString = this.escaped = false;
  }
}
