import { ChangeDetectionStrategy, Component, input } from '@angular/core';

@Component({
  selector: 'tm-progress-bar',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: {
    role: 'progressbar',
    '[attr.aria-label]': 'label()',
    '[attr.aria-valuenow]': 'share() === null ? null : (100 * share()!).toFixed(0)',
  },
  styles: `
    :host {
      display: block;
      height: 6px;
      overflow: hidden;
      border-radius: 3px;
      background: var(--raised);
    }
    span {
      display: block;
      height: 100%;
      background: var(--accent);
      transition: width 0.4s linear;
    }
    .unknown {
      animation: breathe 1s ease-in-out infinite alternate;
      opacity: 0.5;
    }
    @keyframes breathe {
      to {
        opacity: 0.15;
      }
    }
  `,
  template: `<span [class.unknown]="share() === null" [style.width.%]="100 * (share() ?? 1)"></span>`,
})
export class ProgressBar {
  readonly label = input.required<string>();
  /** From 0 to 1, or null where the end is not known. */
  readonly share = input.required<number | null>();
}
