/** Counts the assumptions made while reading a file, so that none is made in silence. */
export class Notes {
  private readonly counts = new Map<string, number>();

  /** For an assumption about one line. */
  add(assumption: string): void {
    this.counts.set(assumption, (this.counts.get(assumption) ?? 0) + 1);
  }

  /** For one about the whole file. */
  addOnce(assumption: string): void {
    this.counts.set(assumption, 0);
  }

  list(): string[] {
    return [...this.counts].map(([assumption, count]) =>
      count === 0
        ? `${assumption}.`
        : `${assumption} (${count.toLocaleString('en-US')} ${count === 1 ? 'line' : 'lines'}).`,
    );
  }
}
