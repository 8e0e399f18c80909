const BAR_WIDTH = 30;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** One line on standard error that shows how far a job is. It draws only on a terminal. */
export class Progress {
  private drawnAt = 0;

  /** `share` runs from 0 to 1, and is left out where the end is not known. */
  show(label: string, share?: number): void {
    if (!process.stderr.isTTY || Date.now() - this.drawnAt < REDRAW_MS) return;
    this.drawnAt = Date.now();
    const done = Math.min(share ?? 0, 1);
    const bar = `${'█'.repeat(Math.round(done * BAR_WIDTH)).padEnd(BAR_WIDTH, '░')} ${Math.floor(done * 100)}% `;
    const line = (share === undefined ? '' : bar) + label;
    process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
  }

  clear(): void {
    if (this.drawnAt) process.stderr.write(CLEAR_LINE);
    this.drawnAt = 0;
  }
}
