import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { ActivatedRoute, RouterLink } from '@angular/router';
import type { Role } from '@tidemark/dto';

/** Stands in for a page that does not exist, or that the user's role may not open. */
@Component({
  selector: 'tm-dead-end',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [RouterLink],
  template: `
    <div class="card blank">
      @if (neededRole) {
        <h2>This page is for {{ neededRole === 'ADMIN' ? 'admins' : 'analysts and admins' }}</h2>
        <p class="muted">Your role does not allow it. An admin can change your role.</p>
      } @else {
        <h2>There is no such page</h2>
        <p class="muted">The link may be old, or mistyped.</p>
      }
      <a class="button" routerLink="/overview">Go to the Overview</a>
    </div>
  `,
})
export class DeadEnd {
  // Not an input, which a query parameter could set.
  protected readonly neededRole = inject(ActivatedRoute).snapshot.data['neededRole'] as Role | undefined;
}
