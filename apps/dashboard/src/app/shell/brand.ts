import { ChangeDetectionStrategy, Component } from '@angular/core';

@Component({
  selector: 'tm-brand',
  changeDetection: ChangeDetectionStrategy.OnPush,
  styles: `
    :host {
      display: flex;
      align-items: center;
      gap: 0.55em;
      font-weight: 650;
      letter-spacing: -0.025em;
    }
    img {
      width: 1.6em;
      height: 1.6em;
    }
  `,
  template: '<img src="favicon.svg" alt="" />Tidemark',
})
export class Brand {}
