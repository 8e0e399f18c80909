import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { Activity, type LoadState } from './loader';

/** Shows a load's placeholder, dimming or failure on top of its content, so that nothing moves. */
@Component({
  selector: 'tm-loadable',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { '[class]': 'phase()', '[attr.aria-busy]': 'phase() === "first" || phase() === "stale"' },
  styleUrl: './loadable.css',
  template: `
    <div class="content"><ng-content /></div>
    @if (phase() === 'first') {
      <div class="placeholder" [class]="placeholder()"></div>
    } @else if (phase() === 'failed') {
      <div class="failure" role="alert">
        <p>{{ state().failure() }}</p>
        <button type="button" class="button" (click)="retry()">Try again</button>
      </div>
    }
  `,
})
export class Loadable {
  readonly state = input.required<LoadState>();
  readonly placeholder = input<'rows' | 'block'>('block');

  private readonly activity = inject(Activity);

  protected readonly phase = computed(() => this.state().phase());

  protected retry(): void {
    this.state().reload();
    this.activity.retries.update((count) => count + 1);
  }
}
