import type { Line, LineBuilder, Splitter } from './line-builder';

const LF = 0x0a;
const CR = 0x0d;

/** Cuts at LF, CRLF and CR. */
export class LineSplitter implements Splitter {
  private number = 1;
  private lastByte?: number;

  constructor(private readonly builder: LineBuilder) {}

  push(chunk: Buffer): Line[] {
    const lines: Line[] = [];
    const find = (byte: number, from: number): number => {
      const index = chunk.indexOf(byte, from);
      return index < 0 ? Infinity : index;
    };
    const { builder } = this;
    let start = this.lastByte === CR && chunk[0] === LF ? 1 : 0;
    // The second half of a line end that the chunks cut in two.
    if (start > 0 && builder.isVerbatim) builder.finish(lines, this.number - 1, chunk, 0, 1);
    let [lf, cr] = [find(LF, start), find(CR, start)];
    for (let end = Math.min(lf, cr); end < Infinity; end = Math.min(lf, cr)) {
      const next = end + (lf === cr + 1 ? 2 : 1);
      builder.finish(lines, this.number++, chunk, start, builder.isVerbatim ? next : end);
      start = next;
      if (lf < start) lf = find(LF, start);
      if (cr < start) cr = find(CR, start);
    }
    builder.hold(chunk.subarray(start));
    this.lastByte = chunk.at(-1) ?? this.lastByte;
    return lines;
  }

  end(): Line[] {
    const lines: Line[] = [];
    this.builder.finish(lines, this.number);
    return lines;
  }
}
