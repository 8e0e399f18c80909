import type { Line, Splitter } from './line-builder';

const SLICE_BYTES = 65_536;

/** A text's records, a few hundred at a time. */
export async function* readLines(text: AsyncIterable<Buffer>, splitter: Splitter): AsyncGenerator<Line[]> {
  for await (const chunk of text) {
    for (let start = 0; start < chunk.length; start += SLICE_BYTES) {
      const lines = splitter.push(chunk.subarray(start, start + SLICE_BYTES));
      if (lines.length > 0) yield lines;
    }
  }
  yield splitter.end();
}
