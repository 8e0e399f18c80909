import { computed, inject, Injectable, signal } from '@angular/core';
import { Theme } from '@tidemark/ui';
import { defaults } from 'chart.js';
import { color } from 'chart.js/helpers';

export interface ChartLook {
  /** The current value of a colour token, named without its dashes. */
  color: (token: string, opacity?: number) => string;
  fontFamily: string;
  animates: boolean;
}

export const ANIMATION = { duration: 300 };

/** A canvas cannot read `var()` or `light-dark()`, so an element resolves them. */
function resolveToken(token: string): string {
  const probe = document.body.appendChild(document.createElement('i'));
  probe.style.color = `var(--${token})`;
  const resolved = getComputedStyle(probe).color;
  probe.remove();
  return resolved;
}

/** Hands the page's tokens to Chart.js. Whatever reads `look` is drawn again when they change. */
@Injectable({ providedIn: 'root' })
export class ChartTheme {
  private readonly theme = inject(Theme);
  private readonly fontIsLoaded = signal(false);

  readonly look = computed<ChartLook>(() => {
    this.theme.scheme();
    this.fontIsLoaded();
    const resolved = new Map<string, string>();
    const look: ChartLook = {
      color(token, opacity = 1) {
        const value = resolved.get(token) ?? resolveToken(token);
        resolved.set(token, value);
        return color(value).alpha(opacity).rgbString() ?? value;
      },
      fontFamily: getComputedStyle(document.body).fontFamily,
      animates: !this.theme.reducedMotion(),
    };
    defaults.color = look.color('muted');
    defaults.borderColor = look.color('line');
    Object.assign(defaults.font, { family: look.fontFamily, size: 11 });
    return look;
  });

  constructor() {
    void document.fonts.ready.then(() => this.fontIsLoaded.set(true));
  }
}
