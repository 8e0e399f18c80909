/**
 * Cuts one row into cells, a line at a time. CSV libraries read a whole stream instead, and cannot go on after a
 * quote that is never closed or a line that is too long to hold.
 */
export class CellReader {
  readonly cells: string[] = [];
  /** The quoted cell that the last line left open. */
  private openCell?: string;

  constructor(private readonly delimiter: string) {}

  /** Takes a line with its line end, and says what that makes the row. */
  feed(text: string): 'whole' | 'open' | 'broken' {
    const end = text.length - lineEndLength(text);
    for (let at = 0; ; at++) {
      const start = this.skipSpaces(text, at);
      if (this.openCell === undefined && text[start] !== '"') {
        const next = text.indexOf(this.delimiter, at);
        this.cells.push(text.slice(at, next < 0 ? end : next));
        if (next < 0) return 'whole';
        at = next;
        continue;
      }
      at = this.readQuoted(text, this.openCell === undefined ? start + 1 : at);
      if (at < 0) return 'open';
      at = this.skipSpaces(text, at);
      if (at >= end) return 'whole';
      if (text[at] !== this.delimiter) return 'broken';
    }
  }

  /** Where the closing quote ends, or -1 if this line has none. */
  private readQuoted(text: string, from: number): number {
    let close = text.indexOf('"', from);
    while (close >= 0 && text[close + 1] === '"') close = text.indexOf('"', close + 2);
    const cell = (this.openCell ?? '') + text.slice(from, close < 0 ? undefined : close).replaceAll('""', '"');
    this.openCell = close < 0 ? cell : undefined;
    if (close < 0) return -1;
    this.cells.push(cell);
    return close + 1;
  }

  private skipSpaces(text: string, from: number): number {
    let at = from;
    while (text[at] === ' ' || text[at] === '\uFEFF') at++;
    return at;
  }
}

function lineEndLength(text: string): number {
  if (text.endsWith('\r\n')) return 2;
  return text.endsWith('\n') || text.endsWith('\r') ? 1 : 0;
}
