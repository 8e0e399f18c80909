import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import type { DropReason } from '@tidemark/dto';
import { Loadable, Loader, numbers } from '@tidemark/ui';
import { InstallStatusDocument } from '../../../generated/graphql';
import { Api } from '../../api/api';

const DROP_REASONS: Record<DropReason, string> = {
  BOT: 'from bots',
  FOREIGN_HOST: 'from other hosts',
  EXCLUDED_ADDRESS: 'from excluded addresses',
  EXCLUDED_PATH: 'on excluded pages',
  CLOSED_DAY: 'on a day that retention has closed',
  RATE_LIMITED: 'over the rate limit',
  INVALID: 'not valid',
};

function sizeOf(bytes: number): string {
  const [size, unit] = bytes < 1e9 ? [bytes / 1e6, 'megabyte'] : [bytes / 1e9, 'gigabyte'];
  return size.toLocaleString(undefined, { style: 'unit', unit, maximumFractionDigits: 1 });
}

@Component({
  selector: 'tm-status-page',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Loadable],
  styles: `
    tm-loadable {
      min-height: 320px;
    }
    dl {
      --column: 220px;
    }
    dl .setting {
      gap: 2px;
    }
    ul.stack {
      gap: 8px;
    }
    .records :is(th, td) {
      vertical-align: baseline;
    }
  `,
  templateUrl: './status-page.html',
})
export class StatusPage {
  private readonly api = inject(Api);

  protected readonly reasons = DROP_REASONS;
  protected readonly install = new Loader({
    request: () => ({}),
    load: (none, abort) => this.api.ask(InstallStatusDocument, none, abort),
  });
  protected readonly facts = computed(() => {
    const status = this.install.value()?.status;
    return (
      status && [
        { name: 'Version', value: status.version },
        { name: 'Database', value: status.database },
        { name: 'Size', value: sizeOf(status.databaseBytes) },
      ]
    );
  });

  protected counted(count: number): string {
    return numbers.full(count, 'count');
  }
}
