import { ChangeDetectionStrategy, Component, computed, effect, inject, input, signal, viewChild } from '@angular/core';
import { Loader, Panel } from '@tidemark/ui';
import { PastImportsDocument, UndoImportDocument } from '../../../generated/graphql';
import { Account, type Site } from '../../account/account';
import { Api } from '../../api/api';
import { Confirmation } from '../../forms/confirmation';
import { countOf, ImportRow, type PastImport } from './import-row';
import { Uploads } from './uploads';

const PAGE = 10;
const MAX_SHOWN = 990;
const [BUSY_REFRESH_MS, IDLE_REFRESH_MS] = [1000, 10_000];

@Component({
  selector: 'tm-past-imports',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Confirmation, ImportRow, Panel],
  styles: '.blank { padding-block: 20px 28px; }',
  templateUrl: './past-imports.html',
})
export class PastImports {
  readonly site = input.required<Site>();

  private readonly api = inject(Api);
  private readonly account = inject(Account);
  private readonly uploads = inject(Uploads);
  private readonly confirmation = viewChild.required(Confirmation);
  private readonly shown = signal(PAGE);

  protected readonly imports: Loader<{ site: string; limit: number; changes: number }, PastImport[]> = new Loader({
    // One more than is shown tells whether there are older ones.
    request: () => ({ site: this.site().domain, limit: this.shown() + 1, changes: this.uploads.changes() }),
    load: async ({ site, limit }, abort) => (await this.api.ask(PastImportsDocument, { site, limit }, abort)).imports,
    refreshEvery: () => (this.isBusy() ? BUSY_REFRESH_MS : IDLE_REFRESH_MS),
  });
  protected readonly rows = computed(() => this.imports.value()?.slice(0, this.shown()) ?? []);
  protected readonly hasOlder = computed(
    () => this.shown() < MAX_SHOWN && (this.imports.value()?.length ?? 0) > this.shown(),
  );
  private readonly isBusy = computed(() => this.rows().some(({ state }) => state === 'RUNNING' || state === 'UNDOING'));

  constructor() {
    // The site's first and last day, which other pages go by, may have changed by the end.
    effect((onCleanup) => {
      if (this.isBusy()) onCleanup(() => void this.account.refresh().catch(() => undefined));
    });
  }

  protected undo({ id, fileName, stored }: PastImport): void {
    const events = `${countOf(stored)} ${stored === 1 ? 'event' : 'events'}`;
    this.confirmation().ask({
      heading: 'Undo this import?',
      text:
        `This removes the ${events} that ${fileName} was first to store, also where a later file repeated them. ` +
        'Importing the file again brings them back.',
      action: 'Remove the events',
      isDanger: true,
      send: async () => {
        await this.api.ask(UndoImportDocument, { site: this.site().domain, id });
        this.imports.reload();
      },
    });
  }

  protected showOlder(): void {
    this.shown.update((shown) => Math.min(shown * 3, MAX_SHOWN));
  }
}
