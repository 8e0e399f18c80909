import { hasText, LineBuilder, type TextLine } from '../input/line-builder';
import { LineSplitter } from '../input/line-splitter';
import { Notes } from '../notes';
import { CellReader } from './cells';

/** Where a table's header may be. */
export const HEAD_BYTES = 16_384;

const DELIMITERS = [',', ';', '\t', '|'];
const LONGEST_NAME = 100;

export interface Header {
  line: number;
  delimiter: string;
  /** As written, without the empty ones at the end. */
  names: string[];
  keys: string[];
}

/** What "loadTime", "Load Time", "load_time" and "Load time (ms)" have in common. */
export function keyOf(name: string): string {
  return name
    .slice(0, LONGEST_NAME)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[([]ms[)\]]|[\s_-]/g, '')
    .replace('referer', 'referrer');
}

export function firstLines(head: Buffer): TextLine[] {
  const splitter = new LineSplitter(new LineBuilder(new Notes(), true));
  return [...splitter.push(head), ...splitter.end()].filter(hasText);
}

/** The line as a header, once for each delimiter that it could have. */
export function asHeaders({ number, text }: TextLine): Header[] {
  return DELIMITERS.flatMap((delimiter) => {
    const reader = new CellReader(delimiter);
    if (!text.includes(delimiter) || reader.feed(text) !== 'whole') return [];
    const names = reader.cells.slice(0, reader.cells.findLastIndex((name) => name.trim() !== '') + 1);
    return [{ line: number, delimiter, names, keys: names.map(keyOf) }];
  });
}

export function missingColumns({ keys }: Header, columns: readonly string[]): string[] {
  return columns.filter((column) => !keys.includes(keyOf(column)));
}
