import {
  afterRenderEffect,
  ChangeDetectionStrategy,
  Component,
  computed,
  ElementRef,
  inject,
  input,
  output,
  signal,
} from '@angular/core';
import { RouterLink } from '@angular/router';
import { ArrowDown, ArrowUp, ExternalLink } from 'lucide';
import { Hint } from '../controls/hint';
import { Icon } from '../controls/icon';
import { Sparkline } from '../figures/sparkline';
import { NO_VALUE, numbers } from '../format/numbers';
import type { Cell, Row, Sort, Table } from './table-model';
import { webAddress } from './web-address';

@Component({
  selector: 'tm-data-table',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Hint, Icon, RouterLink, Sparkline],
  host: { '[style.--rows]': 'reservedRows()', '[class.snug]': 'isSnug()' },
  templateUrl: './data-table.html',
  styleUrl: './data-table.css',
})
export class DataTable {
  readonly caption = input.required<string>();
  readonly table = input.required<Table | undefined>();
  /** Keeps room for this many rows, so that nothing moves when they arrive. */
  readonly reservedRows = input(0);
  readonly emptyText = input('Nothing in this range');
  readonly sortable = input(false);
  readonly sort = input<Sort>();
  readonly sortChange = output<Sort>();
  /** A row's filter or page was chosen. */
  readonly chosen = output();

  protected readonly isSnug = signal(false);
  protected readonly icons = { ArrowDown, ArrowUp, ExternalLink };
  protected readonly numbers = numbers;
  protected readonly webAddress = webAddress;
  protected readonly columns = computed(() => this.table()?.columns ?? []);
  protected readonly rows = computed(() => this.table()?.rows ?? []);
  protected readonly hasTrends = computed(() => this.rows().some(({ trend }) => trend));
  protected readonly largestShare = computed(() => Math.max(0, ...this.rows().map(({ share }) => share ?? 0)));
  protected readonly largestSize = computed(() =>
    Math.max(0, ...this.rows().map(({ size, share }) => size ?? share ?? 0)),
  );

  constructor() {
    const host = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
    // Room kept for rows that never came is given up only below the screen, where nobody sees the page move.
    afterRenderEffect(() => {
      if (this.table() && host.getBoundingClientRect().top >= innerHeight) this.isSnug.set(true);
    });
  }

  protected textOf({ text, value }: Cell, index: number): string {
    const unit = this.columns()[index + 1]?.unit;
    return text ?? (typeof value === 'number' && unit ? numbers.full(value, unit) : String(value ?? NO_VALUE));
  }

  protected orderOf(column: number): 'ascending' | 'descending' | null {
    const sort = this.sort();
    if (sort?.column !== column) return null;
    return sort.descending ? 'descending' : 'ascending';
  }

  protected sortBy(column: number): void {
    const order = this.orderOf(column);
    this.sortChange.emit({ column, descending: order ? order === 'ascending' : column > 0 });
  }

  protected filterBy(row: Row): void {
    this.chosen.emit();
    row.filter?.();
  }
}
