import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { Brand } from '../../shell/brand';

/** The frame of the pages that come before signing in. */
@Component({
  selector: 'tm-entrance',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Brand],
  styles: `
    main {
      display: grid;
      grid-template-columns: minmax(0, 420px);
      place-content: start center;
      gap: 28px;
      min-height: 100dvh;
      padding: clamp(32px, 30dvh - 140px, 180px) 16px 32px;
      background: radial-gradient(90% 420px at top, var(--wash), transparent);
    }
    tm-brand {
      justify-self: center;
      font-size: 1.375rem;
    }
    .card {
      gap: 18px;
      padding: clamp(20px, 6vw, 32px);
      box-shadow: var(--shadow-high);
    }
    h1 {
      margin-bottom: 4px;
    }
  `,
  template: `
    <main>
      <tm-brand />
      <div class="card stack">
        <div>
          <h1>{{ heading() }}</h1>
          <p class="muted">{{ lead() }}</p>
        </div>
        <ng-content />
      </div>
    </main>
  `,
})
export class Entrance {
  readonly heading = input.required<string>();
  readonly lead = input.required<string>();
}
