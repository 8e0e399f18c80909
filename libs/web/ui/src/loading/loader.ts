import { computed, DestroyRef, effect, inject, Injectable, type Signal, signal, untracked } from '@angular/core';
import { refreshWhileVisible } from './refresh';

/** `first` has nothing to show yet; `stale` still has the answer to an older request. */
export type LoadPhase = 'first' | 'stale' | 'ready' | 'failed';

export interface LoadState {
  readonly phase: Signal<LoadPhase>;
  readonly failure: Signal<string>;
  reload(): void;
}

export interface LoaderOptions<Request, Value> {
  /** Plain JSON, compared by content. Nothing is loaded while it is undefined. */
  request: () => Request | undefined;
  load: (request: Request, abort: AbortSignal) => Promise<Value>;
  /** Milliseconds between quiet reloads, or undefined for none. */
  refreshEvery?: () => number | undefined;
}

/** Counts the first loads under way, so that one live region can announce them all. */
@Injectable({ providedIn: 'root' })
export class Activity {
  readonly firstLoads = signal(0);
  /** Counts presses of "Try again". Failures come together, so one press retries them all. */
  readonly retries = signal(0);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Loads whenever its request changes. Unlike Angular's `resource`, it keeps the old value meanwhile. */
export class Loader<Request, Value> implements LoadState {
  readonly phase = signal<LoadPhase>('first');
  readonly failure = signal('');
  readonly value = signal<Value | undefined>(undefined);

  private readonly request: Signal<Request | undefined>;
  private running?: AbortController;

  constructor(private readonly options: LoaderOptions<Request, Value>) {
    this.request = computed(options.request, { equal: (a, b) => JSON.stringify(a) === JSON.stringify(b) });
    effect(() => {
      this.request();
      untracked(() => this.reload());
    });
    inject(DestroyRef).onDestroy(() => this.running?.abort());
    this.countFirstLoad(inject(Activity));
    this.joinRetries(inject(Activity));
    refreshWhileVisible(
      () => options.refreshEvery?.(),
      () => {
        if (!this.running) void this.run();
      },
    );
  }

  reload(): void {
    this.phase.set(this.value() === undefined ? 'first' : 'stale');
    void this.run();
  }

  private async run(): Promise<void> {
    this.running?.abort();
    const request = this.request();
    this.running = request === undefined ? undefined : new AbortController();
    if (request === undefined || !this.running) return;
    const abort = this.running.signal;
    try {
      const value = await this.options.load(request, abort);
      if (abort.aborted) return;
      this.value.set(value);
      this.phase.set('ready');
    } catch (error) {
      if (abort.aborted) return;
      this.failure.set(messageOf(error));
      this.phase.set('failed');
    }
    this.running = undefined;
  }

  private joinRetries({ retries }: Activity): void {
    effect(() => {
      retries();
      untracked(() => {
        if (this.phase() === 'failed') this.reload();
      });
    });
  }

  private countFirstLoad({ firstLoads }: Activity): void {
    effect((onCleanup) => {
      if (this.phase() !== 'first' || this.request() === undefined) return;
      firstLoads.update((count) => count + 1);
      onCleanup(() => firstLoads.update((count) => count - 1));
    });
  }
}
