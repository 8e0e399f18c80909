interface Caller {
  running: number;
  waiting: (() => void)[];
}

/** Lets a limited number of tasks run at once. A free place goes to the waiting caller that has the fewest. */
export class FairQueue {
  /** In the order in which they were last served. */
  private readonly callers = new Map<string, Caller>();
  private running = 0;

  constructor(private readonly limits: { perCaller: number; total: number }) {}

  async run<Result>(name: string, task: () => Promise<Result>): Promise<Result> {
    const caller = this.callers.get(name) ?? { running: 0, waiting: [] };
    this.callers.set(name, caller);
    await new Promise<void>((resolve) => {
      caller.waiting.push(resolve);
      this.admitNext();
    });
    try {
      return await task();
    } finally {
      this.running--;
      if (--caller.running + caller.waiting.length === 0) this.callers.delete(name);
      this.admitNext();
    }
  }

  private admitNext(): void {
    if (this.running === this.limits.total) return;
    const [next] = [...this.callers]
      .filter(([, { running, waiting }]) => waiting.length > 0 && running < this.limits.perCaller)
      .sort(([, a], [, b]) => a.running - b.running);
    if (!next) return;
    const [name, caller] = next;
    this.callers.delete(name);
    this.callers.set(name, caller);
    this.running++;
    caller.running++;
    caller.waiting.shift()?.();
  }
}
