import { DestroyRef, Directive, ElementRef, inject, input } from '@angular/core';

const SHOW_AFTER_MS = 450;
/** Long enough to move the pointer onto the hint. */
const HIDE_AFTER_MS = 120;
const MARGIN = 6;

/** Shows a short explanation on hover or keyboard focus, until Escape. */
@Directive({
  selector: '[tmHint]',
  host: {
    '[attr.aria-description]': 'tmHint() || null',
    '(mouseenter)': 'showSoon()',
    '(mouseleave)': 'hideSoon()',
    '(focus)': 'showForKeyboard()',
    '(blur)': 'hide()',
  },
})
export class Hint {
  readonly tmHint = input.required<string | undefined>();

  private readonly host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private shown?: AbortController;
  private timer?: ReturnType<typeof setTimeout>;

  constructor() {
    inject(DestroyRef).onDestroy(() => this.hide());
  }

  protected showSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.show(), SHOW_AFTER_MS);
  }

  protected hideSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.hide(), HIDE_AFTER_MS);
  }

  protected showForKeyboard(): void {
    if (this.host.matches(':focus-visible')) this.show();
  }

  protected hide(): void {
    clearTimeout(this.timer);
    this.shown?.abort();
    this.shown = undefined;
  }

  private show(): void {
    const text = this.tmHint();
    if (!text || this.shown) return;
    const bubble = Object.assign(document.createElement('div'), {
      className: 'hint',
      role: 'tooltip',
      popover: 'manual',
    });
    bubble.textContent = text;
    // Everything outside an open dialog is inert.
    (this.host.closest('dialog') ?? document.body).append(bubble);
    bubble.showPopover();
    this.place(bubble);

    const { signal } = (this.shown = new AbortController());
    signal.addEventListener('abort', () => bubble.remove());
    bubble.addEventListener('mouseenter', () => clearTimeout(this.timer));
    bubble.addEventListener('mouseleave', () => this.hideSoon());
    this.host.addEventListener('click', () => this.hide(), { signal });
    document.addEventListener('scroll', () => this.place(bubble), { signal, capture: true });
    document.addEventListener('keydown', ({ key }) => (key === 'Escape' ? this.hide() : undefined), { signal });
  }

  private place(bubble: HTMLElement): void {
    const host = this.host.getBoundingClientRect();
    const { width, height } = bubble.getBoundingClientRect();
    const centred = host.left + (host.width - width) / 2;
    const above = host.top - height - MARGIN;
    bubble.style.left = `${Math.max(MARGIN, Math.min(centred, document.documentElement.clientWidth - width - MARGIN))}px`;
    bubble.style.top = `${above < MARGIN ? host.bottom + MARGIN : above}px`;
  }
}
