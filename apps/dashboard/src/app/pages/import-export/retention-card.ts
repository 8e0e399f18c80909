import { ChangeDetectionStrategy, Component, computed, inject, input, viewChild } from '@angular/core';
import { addDays, RETENTION_LIMITS } from '@tidemark/dto';
import { dates, Field, Loadable, Loader } from '@tidemark/ui';
import { RetentionDocument, SetRetentionDocument } from '../../../generated/graphql';
import type { Site } from '../../account/account';
import { Api, ApiError } from '../../api/api';
import { Submission } from '../../api/submission';
import { Confirmation } from '../../forms/confirmation';
import { countOf } from './import-row';

const REFRESH_MS = 10_000;

function parseDays(text: string): number | null {
  if (text.trim() === '') return null;
  const { minDays, maxDays } = RETENTION_LIMITS;
  const days = /^\s*\d+\s*$/.test(text) ? Number(text) : NaN;
  if (days >= minDays && days <= maxDays) return days;
  throw new ApiError(`Give a whole number from ${minDays} to ${countOf(maxDays)}, or nothing.`, undefined, 'days');
}

@Component({
  selector: 'tm-retention-card',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Confirmation, Field, Loadable],
  host: { class: 'card', role: 'region', 'aria-label': 'Retention' },
  styleUrl: './cards.css',
  templateUrl: './retention-card.html',
})
export class RetentionCard {
  readonly site = input.required<Site>();
  readonly canChange = input.required<boolean>();

  private readonly api = inject(Api);
  private readonly confirmation = viewChild.required(Confirmation);

  protected readonly retention = new Loader({
    request: () => this.site().domain,
    load: async (domain, abort) =>
      (await this.api.ask(RetentionDocument, {}, abort)).sites.find((site) => site.domain === domain),
    refreshEvery: () => REFRESH_MS,
  });
  protected readonly days = computed(() => this.retention.value()?.retentionDays ?? null);
  protected readonly summary = computed(() => {
    const [days, closedBefore] = [this.days(), this.retention.value()?.closedBefore];
    const kept = days ? `for ${countOf(days)} ${days === 1 ? 'day' : 'days'}` : 'for ever';
    const closed = closedBefore ? ` The days before ${dates.day(closedBefore)} are closed.` : '';
    return `Events are kept ${kept}.${closed}`;
  });

  protected readonly form = new Submission(async (valueOf) => {
    const days = parseDays(valueOf('days'));
    if (days !== null && days < (this.days() ?? Infinity)) this.confirm(days);
    else await this.save(days);
  });

  private confirm(days: number): void {
    const { domain, today } = this.site();
    this.confirmation().ask({
      heading: 'Delete old events for good?',
      text:
        `The events of ${domain} from before ${dates.day(addDays(today, -days))} are deleted now, and another day's ` +
        'each day. Those days keep their totals, but can no longer be filtered, exported or imported into.',
      action: 'Delete old events',
      isDanger: true,
      send: () => this.save(days),
    });
  }

  private async save(days: number | null): Promise<void> {
    await this.api.ask(SetRetentionDocument, { site: this.site().domain, days });
    this.retention.reload();
  }
}
