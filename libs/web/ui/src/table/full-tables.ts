import { Injectable, signal } from '@angular/core';
import type { TableSource } from './table-source';

/** Holds the table that is open in full, if any. One `tm-table-dialog` shows it. */
@Injectable({ providedIn: 'root' })
export class FullTables {
  readonly source = signal<TableSource | undefined>(undefined);

  open(source: TableSource): void {
    this.source.set(source);
  }

  close(): void {
    this.source.set(undefined);
  }
}
