import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { encode } from 'uqr';

/** Black on white in either theme, since not every scanner reads the reverse. */
@Component({
  selector: 'tm-qr-code',
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: `
    svg {
      display: block;
      width: 212px;
      margin: auto;
      border-radius: var(--radius-small);
      background: white;
    }
  `,
  template: `
    <svg role="img" aria-label="QR code" shape-rendering="crispEdges" [attr.viewBox]="drawing().viewBox">
      <path fill="black" [attr.d]="drawing().path" />
    </svg>
  `,
})
export class QrCode {
  readonly text = input.required<string>();

  protected readonly drawing = computed(() => {
    const { size, data } = encode(this.text(), { border: 4 });
    const squares = data.flatMap((row, y) => row.map((isDark, x) => (isDark ? `M${x} ${y}h1v1h-1z` : '')));
    return { viewBox: `0 0 ${size} ${size}`, path: squares.join('') };
  });
}
