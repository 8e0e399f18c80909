import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Entrance } from './entrance';

/** Stands in for the sign-in page under a share link. */
@Component({
  selector: 'tm-revoked-page',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Entrance],
  template: `
    <tm-entrance
      heading="This link does not work"
      lead="It has been revoked, or is mistyped. Ask whoever sent it for a new one."
    >
      <a class="button large" href="sign-in">Go to sign-in</a>
    </tm-entrance>
  `,
})
export class RevokedPage {}
