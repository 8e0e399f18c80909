import { ChangeDetectionStrategy, Component, inject, input } from '@angular/core';
import type { DeliveryState } from '@tidemark/dto';
import { dates } from '@tidemark/ui';
import { View } from '../../view/view';
import type { Alert } from './alert-kinds';

const BADGES: Record<DeliveryState, { label: string; tone: string }> = {
  SENT: { label: 'Sent', tone: 'good' },
  PENDING: { label: 'Waiting', tone: 'fair' },
  FAILED: { label: 'Failed', tone: 'poor' },
};

/** An alert's latest incidents and messages. */
@Component({
  selector: 'tm-alert-history',
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { class: 'columns', style: '--column: 320px' },
  styles: `
    h3 {
      margin: 8px 0 4px;
      font-size: inherit;
    }
    li {
      display: grid;
      grid-template-columns: minmax(0, 1fr) auto;
      align-items: start;
      gap: 0 12px;
      padding-block: 6px;
      border-top: 1px solid var(--line);
    }
    li p {
      grid-column: 1 / -1;
    }
  `,
  template: `
    @if (alert().kind !== 'WEEKLY_SUMMARY' && alert().incidents.length) {
      <div>
        <h3>Incidents</h3>
        <ul>
          @for (incident of alert().incidents; track incident.id) {
            <li>
              <span>{{ incident.description }}</span>
              <span class="badge" [class]="incident.endedAt ? 'muted' : 'poor'">{{
                incident.endedAt ? 'Over' : 'Under way'
              }}</span>
              <p class="muted">{{ span(incident) }}</p>
            </li>
          }
        </ul>
      </div>
    }
    @if (alert().deliveries.length) {
      <div>
        <h3>Messages</h3>
        <ul>
          @for (delivery of alert().deliveries; track delivery.id) {
            <li>
              <span>{{ delivery.title }}</span>
              <span class="badge" [class]="badges[delivery.state].tone">{{ badges[delivery.state].label }}</span>
              <p class="muted">
                {{ moment(delivery.createdAt) }} · {{ delivery.recipient }}
                @if (delivery.attempts > 1) {
                  · {{ delivery.attempts }} attempts
                }
              </p>
              @if (delivery.failure) {
                <p class="poor">{{ delivery.failure }}</p>
              }
            </li>
          }
        </ul>
      </div>
    }
  `,
})
export class AlertHistory {
  readonly alert = input.required<Alert>();

  private readonly view = inject(View);

  protected readonly badges = BADGES;

  protected moment(instant: string): string {
    return dates.instant(instant, this.view.site().timezone, 'dayAndTime');
  }

  protected span({ startedAt, endedAt }: Alert['incidents'][number]): string {
    return endedAt ? `${this.moment(startedAt)} to ${this.moment(endedAt)}` : `Since ${this.moment(startedAt)}`;
  }
}
