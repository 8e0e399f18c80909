import { ChangeDetectionStrategy, Component, computed, inject, input } from '@angular/core';
import { numbers, Panel, Select } from '@tidemark/ui';
import { EventPropertiesDocument } from '../../../generated/graphql';
import { Api } from '../../api/api';
import { reportLoader } from '../../reports/report-loader';
import { RowsPanel } from '../../reports/rows-panel';
import { View } from '../../view/view';
import { EventRows } from './event-rows';

/** One event, by the values of a property. */
@Component({
  selector: 'tm-properties-panel',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [Panel, RowsPanel, Select],
  host: { class: 'stack' },
  styleUrl: '../../goals/bars.css',
  template: `
    @if (chosen(); as chosen) {
      <tm-rows-panel heading="Properties" [source]="chosen.source" [rows]="6">
        <tm-select
          controls
          label="Property"
          [choices]="choices()"
          [value]="chosen.name"
          (valueChange)="view.setTexts({ property: $event })"
        />
        @if (chosen.sum !== null) {
          <p class="note">
            These numbers add up to <strong>{{ numbers.full(chosen.sum, 'decimal') }}</strong>, with a mean of
            <strong>{{ numbers.full(chosen.mean, 'decimal') }}</strong>.
          </p>
        }
      </tm-rows-panel>
    } @else {
      <tm-panel heading="Properties" [state]="properties">
        <p class="blank muted">
          {{ event() ? 'This event has no properties in this range.' : 'Choose an event to see its properties.' }}
        </p>
      </tm-panel>
    }
  `,
})
export class PropertiesPanel {
  readonly event = input.required<string | undefined>();

  protected readonly view = inject(View);
  protected readonly numbers = numbers;
  private readonly api = inject(Api);
  private readonly rows = inject(EventRows);

  protected readonly properties = reportLoader(
    () => ({ ...this.view.scope(), name: this.event() }),
    async ({ name, ...scope }, abort) => {
      if (name === undefined) return { all: [] };
      const { named } = (await this.api.ask(EventPropertiesDocument, { ...scope, name }, abort)).report.events;
      return { event: name, all: named.properties };
    },
  );
  protected readonly choices = computed(
    () => this.properties.value()?.all.map(({ name }) => ({ value: name, label: name })) ?? [],
  );
  protected readonly chosen = computed(() => {
    const { event, all = [] } = this.properties.value() ?? {};
    const property = all.find(({ name }) => name === this.view.texts('property')[0]) ?? all[0];
    if (!property || event === undefined || this.properties.phase() === 'failed') return undefined;
    return { ...property, source: this.rows.values(event, property.name) };
  });
}
