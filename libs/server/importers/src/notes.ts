/** Counts the assumptions made while reading a file, so that none is made in silence. */
export class Notes {
  private readonly counts = new Map<string, number>();

  add(assumption: string): void {
    this.counts.set(assumption, (this.counts.get(assumption) ?? 0) + 1);
  }

  list(): string[] {
    return [...this.counts].map(
      ([assumption, count]) => `${assumption} (${count.toLocaleString('en-US')} ${count === 1 ? 'line' : 'lines'}).`,
    );
  }
}
