import { computed, Injectable, type Signal, signal } from '@angular/core';
import { remembered } from './remembered';

type Scheme = 'light' | 'dark';

function matches(mediaQuery: string): Signal<boolean> {
  const media = matchMedia(mediaQuery);
  const state = signal(media.matches);
  media.addEventListener('change', () => state.set(media.matches));
  return state;
}

@Injectable({ providedIn: 'root' })
export class Theme {
  private readonly systemIsDark = matches('(prefers-color-scheme: dark)');
  private readonly stored = remembered('theme');
  private readonly chosen = signal<Scheme | undefined>(undefined);

  readonly scheme = computed(() => this.chosen() ?? (this.systemIsDark() ? 'dark' : 'light'));
  readonly reducedMotion = matches('(prefers-reduced-motion: reduce)');

  constructor() {
    const stored = this.stored.get();
    if (stored === 'light' || stored === 'dark') this.choose(stored);
  }

  /** Switching back to the system's scheme follows the system again. */
  toggle(): void {
    const next = this.scheme() === 'dark' ? 'light' : 'dark';
    const choice = (next === 'dark') === this.systemIsDark() ? undefined : next;
    this.choose(choice);
    this.stored.set(choice);
  }

  private choose(scheme: Scheme | undefined): void {
    document.documentElement.dataset['theme'] = scheme ?? 'system';
    this.chosen.set(scheme);
  }
}
