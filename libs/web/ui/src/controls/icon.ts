import { ChangeDetectionStrategy, Component, effect, ElementRef, inject, input } from '@angular/core';
import { createElement, type IconNode } from 'lucide';

/** A Lucide icon, for decoration: whatever holds it carries the name. */
@Component({
  selector: 'tm-icon',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { 'aria-hidden': 'true' },
  styles: ':host { display: inline-flex; flex: none; }',
  template: '',
})
export class Icon {
  readonly shape = input.required<IconNode>();
  readonly size = input(16);

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    effect(() => host.replaceChildren(createElement(this.shape(), { width: this.size(), height: this.size() })));
  }
}
