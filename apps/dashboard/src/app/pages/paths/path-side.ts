import { ChangeDetectionStrategy, Component, computed, input, output, signal } from '@angular/core';
import { numbers } from '@tidemark/ui';
import { FLOW_WIDTH, ribbonsOf, type Way } from './ways';

/** The ways on one side of a page, each with a ribbon to it. */
@Component({
  selector: 'tm-path-side',
  changeDetection: ChangeDetectionStrategy.OnPush,
  styleUrl: './path-side.css',
  template: `
    <h3 class="muted">{{ heading() }}</h3>
    <ul [attr.aria-label]="heading()">
      @for (way of ways(); track $index) {
        <li [class]="way.kind" (mouseenter)="pointed.set($index)" (mouseleave)="pointed.set(-1)">
          @if (way.kind === 'page') {
            <button type="button" class="name clipped" [title]="way.label" (click)="chosen.emit(way.label)">
              {{ way.label }}
            </button>
          } @else {
            <span class="name clipped">{{ way.label }}</span>
          }
          <span>{{ numbers.full(way.views, 'count') }}</span>
          <span class="share muted">{{ numbers.share(way.views / views(), 0) }}</span>
        </li>
      }
    </ul>
    <svg aria-hidden="true" preserveAspectRatio="none" [attr.viewBox]="'0 0 ' + width + ' ' + rows()">
      @for (ribbon of ribbons(); track $index) {
        <path [attr.d]="ribbon" [attr.class]="ways()[$index]?.kind" [class.pointed]="$index === pointed()" />
      }
    </svg>
  `,
})
export class PathSide {
  readonly heading = input.required<string>();
  readonly ways = input.required<Way[]>();
  readonly views = input.required<number>();
  /** How many rows there is room for. */
  readonly rows = input.required<number>();
  readonly chosen = output<string>();

  protected readonly numbers = numbers;
  protected readonly width = FLOW_WIDTH;
  protected readonly pointed = signal(-1);
  protected readonly ribbons = computed(() => ribbonsOf(this.ways(), this.rows()));
}
