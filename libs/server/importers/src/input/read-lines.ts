import type { Notes } from '../notes';
import { decompress } from './decompress';
import { narrow } from './encoding';
import { isSpreadJson, JsonSplitter } from './json-splitter';
import { type Line, LineBuilder } from './line-builder';
import { LineSplitter } from './line-splitter';
import { peek } from './peek';

const SLICE_BYTES = 65_536;

/** A file's records, a few hundred at a time, whatever its compression, encoding and line ends. */
export async function* readLines(bytes: AsyncIterable<Buffer>, notes: Notes): AsyncGenerator<Line[]> {
  const [head, text] = await peek(narrow(decompress(bytes)), 1024);
  const builder = new LineBuilder(notes);
  const splitter = isSpreadJson(head) ? new JsonSplitter(builder) : new LineSplitter(builder);
  for await (const chunk of text) {
    for (let start = 0; start < chunk.length; start += SLICE_BYTES) {
      const lines = splitter.push(chunk.subarray(start, start + SLICE_BYTES));
      if (lines.length > 0) yield lines;
    }
  }
  yield splitter.end();
}
