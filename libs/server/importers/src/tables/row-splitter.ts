import {
  hasText,
  type Line,
  LineBuilder,
  MAX_LINE_BYTES,
  type Splitter,
  type TextLine,
  trim,
} from '../input/line-builder';
import { LineSplitter } from '../input/line-splitter';
import type { Notes } from '../notes';
import { CellReader } from './cells';
import type { Header } from './header';

const UNCLOSED = 'a quote is never closed, or the row is longer than 1 MB';
const STRAY_QUOTE = 'text follows a closing quote; within quotes, a quote is written as ""';

/** Joins a table's lines into rows of as many cells as its header has. A stray quote costs only its own line. */
export class RowSplitter implements Splitter {
  private readonly source: LineSplitter;
  private rows: Line[] = [];
  private open?: { reader: CellReader; first: TextLine; others: Line[]; size: number };
  /** The last line that has been read again after a failure, and the last that has been so twice. */
  private reread = { once: 0, twice: 0 };

  constructor(
    private readonly header: Header,
    private readonly notes: Notes,
  ) {
    this.source = new LineSplitter(new LineBuilder(notes, true));
  }

  push(chunk: Buffer): Line[] {
    for (const line of this.source.push(chunk)) this.take(line);
    return this.rows.splice(0);
  }

  end(): Line[] {
    for (const line of this.source.end()) this.take(line);
    while (this.open) this.fail(UNCLOSED);
    return this.rows.splice(0);
  }

  private take(line: Line): void {
    if (this.open) {
      this.open.others.push(line);
      if (hasText(line)) this.extend(line.text);
      else this.fail(line.problem);
    } else if (line.number <= this.header.line) {
      const isTitle = line.number < this.header.line && (!hasText(line) || trim(line.text) !== '');
      if (isTitle) this.notes.add('Text above the header was passed over');
    } else if (!hasText(line)) {
      this.rows.push(line);
    } else if (trim(line.text) !== '') {
      this.open = { reader: new CellReader(this.header.delimiter), first: line, others: [], size: 0 };
      this.extend(line.text);
    }
  }

  private extend(text: string): void {
    if (!this.open) return;
    const { reader, first, others } = this.open;
    const state = reader.feed(text);
    this.open.size += text.length;
    // Rows that fail again and again would otherwise have the same lines read without end.
    const mayGoOn = this.open.size <= MAX_LINE_BYTES && first.number > this.reread.twice;
    if (state === 'open' && mayGoOn) return;
    if (state === 'whole') this.close(reader.cells, first, others);
    else this.fail(state === 'open' || others.length > 0 ? UNCLOSED : STRAY_QUOTE);
  }

  private close(cells: string[], first: TextLine, others: Line[]): void {
    const filled = cells.findLastIndex((cell) => cell.trim() !== '') + 1;
    const width = this.header.names.length;
    if (filled > 0 && (cells.length < width || filled > width)) {
      this.fail(`the row has ${cells.length} ${cells.length === 1 ? 'cell' : 'cells'}, but the header has ${width}`);
      return;
    }
    const whole = first.text + others.map((line) => (hasText(line) ? line.text : '')).join('');
    if (filled > 0) this.rows.push({ number: first.number, text: whole, cells });
    this.open = undefined;
  }

  /** Gives up the open row's first line, and reads its other lines as rows of their own. */
  private fail(problem: string): void {
    if (!this.open) return;
    const { first, others } = this.open;
    this.open = undefined;
    this.rows.push({ number: first.number, problem });
    const last = others.at(-1)?.number ?? 0;
    const { once, twice } = this.reread;
    this.reread = { once: Math.max(once, last), twice: first.number < once ? Math.max(twice, last - 1) : twice };
    for (const line of others) this.take(line);
  }
}
