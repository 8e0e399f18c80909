import { ChangeDetectionStrategy, Component, computed, input } from '@angular/core';
import { DataTable, type LoadState, localSource, Panel, ShareBar, type Table, type TableSource } from '@tidemark/ui';

const HEADING = 'Where the LCP goes';
const PHASES = [
  { name: 'ttfb', label: 'Waiting for the first byte', color: 'series-1' },
  { name: 'loadDelay', label: 'Until its resource is asked for', color: 'series-2' },
  { name: 'loadDuration', label: 'Loading its resource', color: 'series-3' },
  { name: 'renderDelay', label: 'Until it is painted', color: 'series-4' },
] as const;

@Component({
  selector: 'tm-lcp-phases',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [DataTable, Panel, ShareBar],
  host: { class: 'stack' },
  styles:
    '.body { display: grid; grid-template-columns: minmax(0, 1fr); align-content: start; gap: 14px; } tm-share-bar { height: 14px; margin-top: 8px; }',
  template: `
    <tm-panel
      definition="The mean time of each step toward painting the largest element."
      [heading]="heading"
      [state]="state()"
      [table]="fullTable"
    >
      <div class="body">
        <tm-share-bar [parts]="parts()" />
        <tm-data-table [caption]="heading" [table]="table()" [reservedRows]="4" />
      </div>
    </tm-panel>
  `,
})
export class LcpPhases {
  readonly state = input.required<LoadState>();
  readonly phases = input.required<Record<(typeof PHASES)[number]['name'], number> | null | undefined>();

  protected readonly heading = HEADING;
  protected readonly parts = computed(() => {
    const phases = this.phases();
    return phases ? PHASES.map((phase) => ({ ...phase, size: phases[phase.name] })) : [];
  });
  protected readonly table = computed<Table>(() => {
    const whole = this.parts().reduce((sum, { size }) => sum + size, 0) || 1;
    return {
      columns: [{ label: 'Step' }, { label: 'Mean', unit: 'milliseconds' }],
      rows: this.parts().map(({ label, color, size }) => ({
        label,
        color,
        share: size / whole,
        cells: [{ value: size }],
      })),
    };
  });
  protected readonly fullTable = (): TableSource => localSource(HEADING, this.table().columns, () => this.table().rows);
}
