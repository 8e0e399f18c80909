import {
  ChangeDetectionStrategy,
  Component,
  computed,
  DestroyRef,
  inject,
  input,
  linkedSignal,
  output,
  signal,
} from '@angular/core';
import { REPORT_LIMITS } from '@tidemark/dto';
import { ChevronLeft, ChevronRight, Download } from 'lucide';
import { Icon } from '../controls/icon';
import { IconButton } from '../controls/icon-button';
import { download } from '../download';
import { numbers } from '../format/numbers';
import { Dialog } from '../layout/dialog';
import { Loadable } from '../loading/loadable';
import { Loader, messageOf } from '../loading/loader';
import { ViewCaption } from '../view-caption';
import { DataTable } from './data-table';
import { readAll, type TableSource } from './table-source';

const PAGE_SIZE = 15;

/** A panel's rows in full, with search, sorting, paging and CSV. */
@Component({
  selector: 'tm-table-dialog',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [DataTable, Dialog, Icon, IconButton, Loadable],
  templateUrl: './table-dialog.html',
  styles: `
    :host {
      --dialog-width: 960px;
    }
    .bar {
      display: flex;
      align-items: center;
      gap: 8px;
    }
    .input {
      height: var(--control);
    }
    .rows {
      margin: 8px -8px;
      padding: 0 8px;
      overflow-x: auto;
    }
    [role='status'] {
      margin-left: auto;
      white-space: nowrap;
    }
  `,
})
export class TableDialog {
  readonly source = input.required<TableSource>();
  readonly closed = output();

  protected readonly icons = { ChevronLeft, ChevronRight, Download };
  protected readonly scope = inject(ViewCaption).text;
  protected readonly pageSize = PAGE_SIZE;
  protected readonly search = signal('');
  protected readonly sort = linkedSignal(() => this.source().sort);
  private readonly selection = computed(() => ({ search: this.search().trim(), sort: this.sort() }));
  protected readonly offset = linkedSignal({ source: this.selection, computation: () => 0 });

  protected readonly page = new Loader({
    request: () => ({ ...this.selection(), offset: this.offset(), limit: PAGE_SIZE }),
    load: async (request, abort) => ({ ...(await this.source().load(request, abort)), offset: request.offset }),
  });
  protected readonly table = computed(() => {
    const page = this.page.value();
    return page && { columns: this.source().columns, rows: page.rows };
  });
  protected readonly hasMore = computed(() => this.offset() + PAGE_SIZE < (this.page.value()?.count ?? 0));
  protected readonly position = computed(() => {
    const page = this.page.value();
    if (!page?.count) return page ? 'No rows' : '';
    const count = (value: number): string => numbers.full(value, 'count');
    return `${count(page.offset + 1)}–${count(page.offset + page.rows.length)} of ${count(page.count)}`;
  });

  protected readonly saving = signal(false);
  protected readonly saveFailure = signal('');
  private readonly lifetime = new AbortController();

  constructor() {
    inject(DestroyRef).onDestroy(() => this.lifetime.abort());
  }

  protected async saveCsv(): Promise<void> {
    const [source, selection] = [this.source(), this.selection()];
    this.saving.set(true);
    this.saveFailure.set('');
    try {
      const { toCsv } = await import('./csv');
      const rows = await readAll(
        REPORT_LIMITS.rows,
        async (offset, limit) => (await source.load({ ...selection, offset, limit }, this.lifetime.signal)).rows,
      );
      const file = new Blob([toCsv({ columns: source.columns, rows })], { type: 'text/csv' });
      download(file, `${source.title} ${this.scope()}`, 'csv');
    } catch (error) {
      this.saveFailure.set(`Nothing was saved. ${messageOf(error)}`);
    }
    this.saving.set(false);
  }
}
