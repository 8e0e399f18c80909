import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { ArrowDownRight, ArrowUpRight } from 'lucide';
import { Icon } from '../controls/icon';
import type { Change } from '../format/change';

@Component({
  selector: 'tm-change',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Icon],
  host: { '[class]': 'change()?.tone' },
  styles: `
    :host {
      display: inline-flex;
      align-items: center;
      gap: 2px;
      min-height: 18px;
      font-size: 0.75rem;
      font-weight: 550;
      white-space: nowrap;
    }
    :host(.muted) {
      font-weight: 400;
    }
  `,
  template: `
    @if (change(); as change) {
      @if (change.direction !== 'none') {
        <tm-icon [shape]="arrows[change.direction]" [size]="14" />
        <span class="spoken">{{ change.tone === 'good' ? 'Better' : 'Worse' }}: {{ change.direction }}&ngsp;</span>
      }
      <span>{{ change.text }}</span>
    }
  `,
})
export class ChangeLabel {
  readonly change = input.required<Change | undefined>();

  protected readonly arrows = { up: ArrowUpRight, down: ArrowDownRight };
}
