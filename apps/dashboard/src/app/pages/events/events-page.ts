import { ChangeDetectionStrategy, Component, computed, inject, signal } from '@angular/core';
import { Router } from '@angular/router';
import type { EventCounts } from '@tidemark/dto';
import { CodeBlock, Icon, Select } from '@tidemark/ui';
import { Target } from 'lucide';
import { type EventReadingsFragment, EventTrendDocument } from '../../../generated/graphql';
import { Account } from '../../account/account';
import { dimensionSetting } from '../../goals/dimension-setting';
import { type GoalDraft, GoalEditor } from '../../goals/goal-editor';
import { openComparison } from '../../reports/open-comparison';
import { suggestionLoader } from '../../goals/step-suggestions';
import { RowsPanel } from '../../reports/rows-panel';
import type { Readings } from '../../reports/trend';
import { TrendBoard } from '../../reports/trend-board';
import { trendLoader } from '../../reports/trend-loader';
import { trendSettings } from '../../reports/trend-settings';
import { focusOn } from '../../view/focus';
import { View } from '../../view/view';
import { EVENT_METRICS, EventRows } from './event-rows';
import { PropertiesPanel } from './properties-panel';

const NO_EVENTS: EventCounts = { occurrences: 0, sessions: 0, visitors: 0 };

const HOW_TO_SEND = `<button data-tidemark-event="Sign up" data-tidemark-prop-plan="Team">Sign up</button>

<script>tidemark.track('Purchase', { plan: 'Team', amount: 39 });</script>`;

function read({ events }: EventReadingsFragment): Readings<keyof EventCounts> {
  const { totals = NO_EVENTS, series = [] } = events.named ?? events;
  return { totals, series, hasData: totals.occurrences > 0 };
}

@Component({
  selector: 'tm-events-page',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [CodeBlock, GoalEditor, Icon, PropertiesPanel, RowsPanel, Select, TrendBoard],
  host: { class: 'stack', style: '--chart-height: 220px' },
  templateUrl: './events-page.html',
  styleUrl: '../../goals/bars.css',
  styles: '.how { gap: 8px; padding: 18px; }',
})
export class EventsPage {
  protected readonly account = inject(Account);
  private readonly view = inject(View);
  private readonly rows = inject(EventRows);
  private readonly router = inject(Router);

  protected readonly target = Target;
  protected readonly howToSend = HOW_TO_SEND;
  protected readonly event = computed(() => this.view.texts('event')[0]);
  protected readonly newGoal = signal<GoalDraft | undefined>(undefined);

  private readonly suggestions = suggestionLoader();
  protected readonly hasNone = computed(() => this.suggestions.value()?.event.length === 0);
  protected readonly choices = computed(() => {
    const names = new Set([...(this.suggestions.value()?.event ?? []), ...this.view.texts('event')]);
    return [{ value: '', label: 'All events' }, ...[...names].map((name) => ({ value: name, label: name }))];
  });

  protected readonly settings = trendSettings(EVENT_METRICS, 'occurrences', 'bar');
  protected readonly figures = trendLoader({
    request: () => ({ name: this.event() ?? '', isNamed: this.event() !== undefined, ...openComparison(this.view) }),
    ask: (api, variables, abort) => api.ask(EventTrendDocument, variables, abort),
    read,
  });
  protected readonly names = computed(() => this.rows.names((name) => this.choose(name)));
  protected readonly pages = computed(() => this.rows.by('PAGE', this.event()));
  protected readonly by = dimensionSetting('by', 'SOURCE');
  protected readonly breakdown = computed(() => this.rows.by(this.by.value(), this.event()));

  constructor() {
    focusOn(() => ({ event: this.event() }));
  }

  protected choose(name: string | null): void {
    this.view.setTexts({ event: name === '' ? null : name, property: null });
  }

  protected showGoal(goal: string | null): void {
    void this.router.navigate(['/goals'], { queryParams: { ...this.view.sharedParams(), goal } });
  }
}
