import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import type { IconNode } from 'lucide';
import { Hint } from './hint';
import { Icon } from './icon';

/** A button that shows only an icon. Its label is both its name and its hint. */
@Component({
  selector: 'button[tmIcon]',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Icon],
  hostDirectives: [{ directive: Hint, inputs: ['tmHint: label'] }],
  host: {
    type: 'button',
    class: 'icon-button',
    '[attr.aria-label]': 'hint.tmHint()',
    '[attr.aria-description]': 'null',
  },
  template: '<tm-icon [shape]="tmIcon()" />',
})
export class IconButton {
  readonly tmIcon = input.required<IconNode>();

  protected readonly hint = inject(Hint);
}
