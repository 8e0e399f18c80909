import { computed, effect } from '@angular/core';

/** Calls `refresh` every so many milliseconds, but not in a hidden tab, and at once on coming back to it. */
export function refreshWhileVisible(every: () => number | undefined, refresh: () => void): void {
  const period = computed(every);
  const refreshIfVisible = (): void => {
    if (!document.hidden) refresh();
  };
  effect((onCleanup) => {
    if (period() === undefined) return;
    const timer = setInterval(refreshIfVisible, period());
    document.addEventListener('visibilitychange', refreshIfVisible);
    onCleanup(() => {
      clearInterval(timer);
      document.removeEventListener('visibilitychange', refreshIfVisible);
    });
  });
}
