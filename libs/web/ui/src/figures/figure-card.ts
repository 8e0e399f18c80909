import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import type { Change, Tone } from '../format/change';
import type { LoadState } from '../loading/loader';
import { ChangeLabel } from './change-label';

/** One figure with its change, as a button that selects it. Its content goes at the bottom. */
@Component({
  selector: 'button[tmFigureCard]',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [ChangeLabel],
  host: { type: 'button', class: 'card', '[class]': 'state().phase()', '[attr.aria-pressed]': 'selected()' },
  styles: `
    :host {
      position: relative;
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      align-content: start;
      gap: 2px;
      padding: 13px 14px 12px;
      text-align: left;
      transition: border-color 0.12s;
    }
    :host(:hover) {
      border-color: var(--field-line);
    }
    :host([aria-pressed='true']) {
      --spark-color: var(--series-1);
      border-color: var(--series-1);
      box-shadow: 0 0 0 1px var(--series-1);
    }
    :host([aria-pressed='false']) {
      --spark-color: var(--series-4);
    }
    .label {
      color: var(--muted);
      font-size: 0.8125rem;
      font-weight: 500;
    }
    .figure {
      grid-column: 1 / -1;
    }
    .body {
      display: grid;
      grid-template-columns: var(--card-columns, minmax(0, 1fr));
      align-items: end;
      gap: 2px 8px;
      border-radius: var(--radius-small);
      transition: opacity 0.12s;
    }
    :host(.stale) .body {
      opacity: 0.5;
      transition-delay: 0.12s;
    }
    :host(.first) .body,
    :host(.failed) .body {
      visibility: hidden;
    }
    :host(.failed)::after {
      content: '–';
      position: absolute;
      inset: 34px 14px auto;
      color: var(--muted);
      font-size: 1.5rem;
    }
    :host(.first)::after {
      content: '';
      position: absolute;
      inset: 40px 14px 12px;
      border-radius: var(--radius-small);
      background: var(--raised);
    }
    .badge {
      padding-block: 0;
    }
    .verdict {
      display: flex;
      align-items: center;
      justify-content: space-between;
      margin-bottom: 6px;
    }
  `,
  template: `
    <span class="label clipped">{{ label() }}</span>
    <span class="body">
      <span class="figure">{{ figure() }}</span>
      <span class="verdict">
        <tm-change [change]="change()" />
        @if (rating(); as rating) {
          <span class="badge" [class]="rating.tone">{{ rating.label }}</span>
        }
      </span>
      <ng-content />
    </span>
  `,
})
export class FigureCard {
  readonly label = input.required<string>();
  readonly figure = input.required<string>();
  readonly change = input<Change>();
  readonly rating = input<{ tone: Tone; label: string }>();
  readonly state = input.required<LoadState>();
  readonly selected = input.required<boolean>();
}
