import {
  ChangeDetectionStrategy,
  Component,
  computed,
  inject,
  input,
  linkedSignal,
  output,
  signal,
  viewChild,
} from '@angular/core';
import { ALERT_NUMBERS, type AlertKind, type AlertNumber } from '@tidemark/dto';
import { choicesOf, CodeBlock, Dialog, Field, Select } from '@tidemark/ui';
import { AddAlertDocument, DeleteAlertDocument, EditAlertDocument, type Measure } from '../../../generated/graphql';
import { Account } from '../../account/account';
import { Api, ApiError } from '../../api/api';
import { Submission } from '../../api/submission';
import { View } from '../../view/view';
import { type Alert, KINDS, MEASURE_NAMES } from './alert-kinds';

function wholeNumber(name: AlertNumber, typed: string): number | null {
  if (typed.trim() === '') return null;
  if (/^\s*\d{1,9}\s*$/.test(typed)) return Number(typed);
  throw new ApiError('Type a whole number, in up to nine digits.', undefined, name);
}

/** Adds an alert of a kind, or changes or deletes one. */
@Component({
  selector: 'tm-alert-dialog',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [CodeBlock, Dialog, Field, Select],
  templateUrl: './alert-dialog.html',
  styleUrl: './alert-dialog.css',
})
export class AlertDialog {
  readonly kind = input.required<AlertKind>();
  readonly alert = input<Alert>();
  readonly canSendEmail = input.required<boolean>();
  readonly changed = output();
  readonly closed = output();

  private readonly account = inject(Account);
  private readonly api = inject(Api);
  private readonly view = inject(View);
  private readonly dialog = viewChild.required(Dialog);

  protected readonly look = computed(() => KINDS[this.kind()]);
  protected readonly measures = choicesOf(MEASURE_NAMES);
  protected readonly measure = linkedSignal<Measure>(() => this.alert()?.measure ?? 'LCP');
  protected readonly isDeleting = signal(false);
  protected readonly numbers = computed(() =>
    (Object.entries(this.look().labels) as [AlertNumber, string][]).map(([name, label]) => {
      return { name, label, initial: String(this.alert()?.[name] ?? ALERT_NUMBERS[this.kind()][name]?.usual) };
    }),
  );
  protected readonly emails = computed(
    () => this.alert()?.emails.join(', ') ?? (this.canSendEmail() ? (this.account.user()?.email ?? '') : ''),
  );
  protected readonly emailNote = computed(() =>
    this.canSendEmail()
      ? 'Separate several with commas.'
      : 'The server has no SMTP_URL yet, and can send no email until its operator sets one.',
  );

  protected readonly form = new Submission(async (valueOf) => {
    const [site, before] = [this.view.site().domain, this.alert()];
    const alert = {
      kind: this.kind(),
      measure: this.kind() === 'POOR_VITAL' ? this.measure() : null,
      hours: wholeNumber('hours', valueOf('hours')),
      percent: wholeNumber('percent', valueOf('percent')),
      minimum: wholeNumber('minimum', valueOf('minimum')),
      emails: valueOf('emails').match(/[^\s,;]+/g) ?? [],
      webhookUrl: valueOf('webhookUrl'),
      isEnabled: before?.isEnabled ?? true,
    };
    if (before) await this.api.ask(EditAlertDocument, { site, id: before.id, alert });
    else await this.api.ask(AddAlertDocument, { site, alert });
    this.finish();
  });

  protected readonly deletion = new Submission(async () => {
    await this.api.ask(DeleteAlertDocument, { site: this.view.site().domain, id: this.alert()?.id ?? '' });
    this.finish();
  });

  private finish(): void {
    this.changed.emit();
    this.dialog().close();
  }
}
