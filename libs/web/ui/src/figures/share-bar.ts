import { ChangeDetectionStrategy, Component, input } from '@angular/core';

export interface Part {
  size: number;
  /** A colour token, without its dashes. */
  color: string;
}

/** The parts of a whole in one bar, beside text that gives their shares. */
@Component({
  selector: 'tm-share-bar',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { 'aria-hidden': 'true' },
  styles: `
    :host {
      display: flex;
      gap: 2px;
      height: 6px;
      overflow: hidden;
      border-radius: 3px;
      background: var(--raised);
    }
  `,
  template: `
    @for (part of parts(); track part.color) {
      @if (part.size > 0) {
        <span [style.flex-grow]="part.size" [style.background]="'var(--' + part.color + ')'"></span>
      }
    }
  `,
})
export class ShareBar {
  readonly parts = input.required<readonly Part[]>();
}
