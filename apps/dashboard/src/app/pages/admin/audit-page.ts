import { ChangeDetectionStrategy, Component, computed, inject, input, linkedSignal } from '@angular/core';
import { Router } from '@angular/router';
import type { AuditOutcome } from '@tidemark/dto';
import { IconButton, Loadable, Loader, numbers } from '@tidemark/ui';
import { ChevronLeft, ChevronRight } from 'lucide';
import { AuditLogDocument } from '../../../generated/graphql';
import { Api } from '../../api/api';
import { ownMoment } from '../../forms/own-time';

const ROWS = 50;

const OUTCOMES: Record<AuditOutcome, { label: string; tone: string }> = {
  DONE: { label: 'Done', tone: 'muted' },
  REFUSED: { label: 'Refused', tone: 'poor' },
  FAILED: { label: 'Failed', tone: 'fair' },
};

function inWords(value: unknown, separator = ', '): string {
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return value.map((item) => inWords(item)).join(', ') || 'none';
  return Object.entries(value)
    .filter(([, item]) => item !== null && item !== '')
    .map(([name, item]) => `${name}: ${inWords(item)}`)
    .join(separator);
}

@Component({
  selector: 'tm-audit-page',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [IconButton, Loadable],
  styles: `
    .setting > header > .input {
      max-width: 420px;
      margin-right: auto;
    }
    table {
      font-size: 0.8125rem;
    }
    tbody th {
      min-width: 190px;
    }
  `,
  templateUrl: './audit-page.html',
})
export class AuditPage {
  /** From the address, so that a search can be linked to. */
  readonly search = input<string>();

  private readonly api = inject(Api);
  private readonly router = inject(Router);

  protected readonly icons = { ChevronLeft, ChevronRight };
  protected readonly rows = ROWS;
  protected readonly offset = linkedSignal({ source: this.search, computation: () => 0 });

  protected readonly log = new Loader({
    request: () => ({ search: this.search(), limit: ROWS, offset: this.offset() }),
    load: async (request, abort) => (await this.api.ask(AuditLogDocument, request, abort)).auditLog,
  });
  protected readonly total = computed(() => this.log.value()?.total ?? 0);
  protected readonly entries = computed(() =>
    this.log.value()?.entries.map((entry) => ({
      ...entry,
      ...OUTCOMES[entry.outcome],
      at: ownMoment(entry.at),
      actor: entry.actor ?? (entry.via === 'web' ? 'Anonymous' : 'The operator'),
      details: inWords(JSON.parse(entry.details), ' · '),
    })),
  );
  protected readonly place = computed(() => {
    const counts = [this.offset() + 1, Math.min(this.offset() + ROWS, this.total()), this.total()];
    const [first = '', last = '', total = ''] = counts.map((count) => numbers.full(count, 'count'));
    return this.total() ? `${first}–${last} of ${total}` : '';
  });

  protected find(search: string): void {
    void this.router.navigate([], {
      queryParams: { search: search || null },
      queryParamsHandling: 'merge',
      replaceUrl: true,
    });
  }
}
