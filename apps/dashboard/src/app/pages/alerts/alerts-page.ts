import { ChangeDetectionStrategy, Component, computed, inject, linkedSignal } from '@angular/core';
import { ALERT_KINDS, type AlertKind } from '@tidemark/dto';
import { Icon, Loadable, Loader } from '@tidemark/ui';
import { AlertsDocument } from '../../../generated/graphql';
import { Api } from '../../api/api';
import { View } from '../../view/view';
import { AlertCard } from './alert-card';
import { AlertDialog } from './alert-dialog';
import { type Alert, KINDS } from './alert-kinds';

const REFRESH_MS = { awaitingCheck: 1500, usual: 15_000 };

@Component({
  selector: 'tm-alerts-page',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [AlertCard, AlertDialog, Icon, Loadable],
  host: { class: 'stack' },
  templateUrl: './alerts-page.html',
  styleUrl: './alerts-page.css',
})
export class AlertsPage {
  private readonly api = inject(Api);
  private readonly view = inject(View);

  protected readonly kinds = ALERT_KINDS.map((kind) => ({ kind, ...KINDS[kind] }));
  protected readonly state = new Loader({
    request: () => ({ site: this.view.site().domain }),
    load: (variables, abort) => this.api.ask(AlertsDocument, variables, abort),
    refreshEvery: (): number => (this.awaitsCheck() ? REFRESH_MS.awaitingCheck : REFRESH_MS.usual),
  });
  protected readonly alerts = computed((): Alert[] => this.state.value()?.alerts ?? []);
  protected readonly canSendEmail = computed(() => this.state.value()?.canSendEmail ?? true);
  protected readonly edited = linkedSignal<string, { kind: AlertKind; alert?: Alert } | undefined>({
    source: computed(() => this.view.site().domain),
    computation: () => undefined,
  });

  private awaitsCheck(): boolean {
    return this.alerts().some(({ isEnabled, reading }) => isEnabled && reading === null);
  }
}
