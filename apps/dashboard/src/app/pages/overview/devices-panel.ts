import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { DoughnutPanel } from '@tidemark/charts';
import type { TableSource } from '@tidemark/ui';
import { titleBy } from '../../reports/dimensions';
import { topRowsLoader } from '../../reports/top-rows';
import { TrafficRows } from '../../reports/traffic-rows';

const MAX_SLICES = 4;

@Component({
  selector: 'tm-devices-panel',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [DoughnutPanel],
  host: { class: 'stack' },
  template: '<tm-doughnut-panel heading="Devices" [state]="devices" [slices]="slices()" [table]="fullTable" />',
})
export class DevicesPanel {
  private readonly tables = inject(TrafficRows);

  protected readonly devices = topRowsLoader(() => 'DEVICE');
  protected readonly slices = computed(() => {
    const devices = this.devices.value();
    return devices && this.tables.table(devices, ['sessions'], MAX_SLICES);
  });
  protected readonly fullTable = (): TableSource => this.tables.source(titleBy('Traffic', 'DEVICE'), 'DEVICE');
}
