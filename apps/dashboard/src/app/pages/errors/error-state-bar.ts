import { ChangeDetectionStrategy, Component, computed, inject, input, output, signal } from '@angular/core';
import type { ErrorDecision, ErrorState } from '@tidemark/dto';
import { dates, Icon, messageOf } from '@tidemark/ui';
import { BellOff, Check, type IconNode, RotateCcw } from 'lucide';
import { SetErrorStateDocument } from '../../../generated/graphql';
import { Account } from '../../account/account';
import { Api } from '../../api/api';
import { View } from '../../view/view';
import { STATE_BADGES } from './error-states';

interface Action {
  decision: ErrorDecision;
  label: string;
  icon: IconNode;
}

const RESOLVE: Action = { decision: 'RESOLVED', label: 'Resolve', icon: Check };
const IGNORE: Action = { decision: 'IGNORED', label: 'Ignore', icon: BellOff };
const REOPEN: Action = { decision: 'OPEN', label: 'Reopen', icon: RotateCcw };

const STATES: Record<ErrorState, { actions: Action[]; story: (when: string) => string }> = {
  OPEN: { actions: [RESOLVE, IGNORE], story: () => '' },
  REGRESSED: { actions: [RESOLVE, IGNORE], story: (when) => `Resolved on ${when}, and seen again since.` },
  RESOLVED: { actions: [REOPEN], story: (when) => `Not seen since it was resolved on ${when}.` },
  IGNORED: { actions: [REOPEN], story: (when) => `Since ${when} it is still counted, but sets off no alert.` },
};

/** Where the work on an error group stands, and the buttons that change it. */
@Component({
  selector: 'tm-error-state-bar',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Icon],
  styles: `
    :host,
    p {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      gap: 8px;
    }
    p {
      font-size: 0.8125rem;
    }
  `,
  template: `
    @for (action of actions(); track $index) {
      <button type="button" class="button" [class.primary]="action.decision === 'RESOLVED'" (click)="decide(action)">
        <tm-icon [shape]="action.icon" [size]="15" />{{ action.label }}
      </button>
    }
    <p role="status">
      @if (badge(); as badge) {
        <span class="badge" [class]="badge.tone">{{ badge.label }}</span>
        <span class="muted">{{ story() }}</span>
      }
    </p>
    @if (problem()) {
      <p class="poor" role="alert">{{ problem() }}</p>
    }
  `,
})
export class ErrorStateBar {
  readonly group = input.required<string>();
  readonly state = input.required<ErrorState>();
  readonly decidedAt = input.required<string | null>();
  readonly changed = output();

  private readonly account = inject(Account);
  private readonly api = inject(Api);
  private readonly view = inject(View);

  protected readonly problem = signal('');
  protected readonly badge = computed(() => STATE_BADGES[this.state()]);
  protected readonly actions = computed(() => (this.account.isAtLeast('ANALYST') ? STATES[this.state()].actions : []));
  protected readonly story = computed(() => {
    const decidedAt = this.decidedAt();
    return decidedAt ? STATES[this.state()].story(dates.instant(decidedAt, this.view.site().timezone, 'moment')) : '';
  });

  protected async decide({ decision: state }: Action): Promise<void> {
    const request = this.api.ask(SetErrorStateDocument, { site: this.view.site().domain, group: this.group(), state });
    this.problem.set(await request.then(() => '', messageOf));
    if (!this.problem()) this.changed.emit();
  }
}
