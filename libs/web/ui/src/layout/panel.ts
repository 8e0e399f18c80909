import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import { Maximize2 } from 'lucide';
import { Hint } from '../controls/hint';
import { IconButton } from '../controls/icon-button';
import { Loadable } from '../loading/loadable';
import type { LoadState } from '../loading/loader';
import { FullTables } from '../table/full-tables';
import type { TableSource } from '../table/table-source';

/** A card with a heading, `[controls]` and `[actions]` beside it, and a body that loads. */
@Component({
  selector: 'tm-panel',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Hint, IconButton, Loadable],
  host: { class: 'card', role: 'region', '[attr.aria-label]': 'heading()' },
  styleUrl: './panel.css',
  template: `
    <header>
      <h2 class="clipped" [tmHint]="definition()" [attr.tabindex]="definition() ? 0 : null">{{ heading() }}</h2>
      <div class="controls"><ng-content select="[controls]" /></div>
      <div class="actions">
        <ng-content select="[actions]" />
        @if (table(); as table) {
          <button [tmIcon]="expand" label="Open as a table" (click)="tables.open(table())"></button>
        }
      </div>
    </header>
    <tm-loadable [state]="state()" [placeholder]="placeholder()"><ng-content /></tm-loadable>
  `,
})
export class Panel {
  readonly heading = input.required<string>();
  readonly definition = input<string>();
  readonly state = input.required<LoadState>();
  readonly placeholder = input<'rows' | 'block'>('rows');
  /** Makes the full table that the panel opens into. */
  readonly table = input<() => TableSource>();

  protected readonly tables = inject(FullTables);
  protected readonly expand = Maximize2;
}
