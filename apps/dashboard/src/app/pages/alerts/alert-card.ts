import { ChangeDetectionStrategy, Component, computed, inject, input, output, signal } from '@angular/core';
import { Icon, IconButton, messageOf } from '@tidemark/ui';
import { Mail, Pause, Pencil, Play, Send, Webhook } from 'lucide';
import { EditAlertDocument, TestAlertDocument } from '../../../generated/graphql';
import { Api } from '../../api/api';
import { View } from '../../view/view';
import { AlertHistory } from './alert-history';
import { type Alert, KINDS } from './alert-kinds';

const ERRORS_SHOWN = 3;

function badgeOf({ isEnabled, isFiring, kind }: Alert): { label: string; tone: string } {
  if (!isEnabled) return { label: 'Paused', tone: 'muted' };
  if (isFiring) return { label: 'Firing', tone: 'poor' };
  return { label: kind === 'WEEKLY_SUMMARY' ? 'Scheduled' : 'Watching', tone: 'good' };
}

@Component({
  selector: 'tm-alert-card',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [AlertHistory, Icon, IconButton],
  host: { class: 'card', role: 'region', '[attr.aria-label]': 'look().name', '[class.firing]': 'alert().isFiring' },
  templateUrl: './alert-card.html',
  styleUrl: './alert-card.css',
})
export class AlertCard {
  readonly alert = input.required<Alert>();
  readonly edit = output();
  readonly changed = output();

  private readonly api = inject(Api);
  private readonly view = inject(View);

  protected readonly icons = { Pause, Pencil, Play, Send };
  protected readonly look = computed(() => KINDS[this.alert().kind]);
  protected readonly badge = computed(() => badgeOf(this.alert()));
  protected readonly busy = signal(false);
  protected readonly outcome = signal('');
  protected readonly problem = signal('');

  /** The reading only counts them. The history has the rest. */
  protected readonly openErrors = computed(() => {
    const { kind, incidents } = this.alert();
    return kind === 'NEW_ERROR' ? incidents.filter(({ endedAt }) => endedAt === null).slice(0, ERRORS_SHOWN) : [];
  });

  /** Each with the failure of its latest attempt, if that failed. */
  protected readonly recipients = computed(() => {
    const { emails, webhookUrl, deliveries } = this.alert();
    const webhooks = webhookUrl ? [{ name: new URL(webhookUrl).host, icon: Webhook }] : [];
    return [...emails.map((name) => ({ name, icon: Mail })), ...webhooks].map((recipient) => {
      const latest = deliveries.find(
        ({ recipient: name, state, failure }) => name === recipient.name && (state === 'SENT' || failure !== null),
      );
      const fate = latest?.state === 'PENDING' ? 'will be tried again' : 'was not reached';
      return { ...recipient, trouble: latest?.failure ? `${fate}: ${latest.failure}` : '' };
    });
  });

  protected test(): Promise<void> {
    return this.act('Sending…', async (which) => {
      const { testAlert } = await this.api.ask(TestAlertDocument, which);
      const sent = testAlert.filter(({ state }) => state === 'SENT').map(({ recipient }) => recipient);
      return sent.length > 0 ? `Sent a test to ${sent.join(', ')}.` : 'The test reached nobody.';
    });
  }

  protected toggle(): Promise<void> {
    const { kind, measure, hours, percent, minimum, emails, webhookUrl, isEnabled } = this.alert();
    const alert = { kind, measure, hours, percent, minimum, emails, webhookUrl, isEnabled: !isEnabled };
    return this.act('', (which) => this.api.ask(EditAlertDocument, { ...which, alert }).then(() => ''));
  }

  private async act(meanwhile: string, send: (which: { site: string; id: string }) => Promise<string>): Promise<void> {
    if (this.busy()) return;
    this.busy.set(true);
    this.problem.set('');
    this.outcome.set(meanwhile);
    try {
      this.outcome.set(await send({ site: this.view.site().domain, id: this.alert().id }));
      this.changed.emit();
    } catch (error) {
      this.outcome.set('');
      this.problem.set(messageOf(error));
    }
    this.busy.set(false);
  }
}
