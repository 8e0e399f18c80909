import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { Account } from '../../account/account';
import { View } from '../../view/view';
import { ExportCard } from './export-card';
import { PastImports } from './past-imports';
import { RetentionCard } from './retention-card';
import { UploadCard } from './upload-card';

@Component({
  selector: 'tm-import-export-page',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [ExportCard, PastImports, RetentionCard, UploadCard],
  // Another site gets new cards, so that nothing typed for one can be saved for the next.
  template: `
    @for (site of [view.site()]; track site.domain) {
      @if (isAdmin()) {
        <tm-upload-card [site]="site" />
        <tm-past-imports [site]="site" />
      }
      <div class="columns">
        <tm-export-card [site]="site" />
        <tm-retention-card [site]="site" [canChange]="isAdmin()" />
      </div>
    }
  `,
  host: { class: 'stack' },
})
export class ImportExportPage {
  private readonly account = inject(Account);

  protected readonly view = inject(View);
  protected readonly isAdmin = computed(() => this.account.isAtLeast('ADMIN'));
}
