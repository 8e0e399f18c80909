import { ChangeDetectionStrategy, Component, computed, inject, viewChild } from '@angular/core';
import { DataTable, IconButton, Panel, type TableSource } from '@tidemark/ui';
import { ImageDown } from 'lucide';
import { titleBy } from '../../reports/dimensions';
import { topRowsLoader } from '../../reports/top-rows';
import { TrafficRows } from '../../reports/traffic-rows';
import { WorldMap } from './world-map';

const ROWS = 10;

@Component({
  selector: 'tm-countries-panel',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [DataTable, IconButton, Panel, WorldMap],
  host: { class: 'stack' },
  styles: `
    .body {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      align-items: center;
      gap: 12px 32px;
    }
    .map {
      position: relative;
      padding-bottom: calc(46% + 28px);
    }
    @container (width >= 780px) {
      .body {
        grid-template-columns: minmax(0, 1fr) minmax(300px, 34%);
      }
      .map {
        height: 100%;
        padding: 0;
      }
    }
  `,
  template: `
    <tm-panel heading="Countries" placeholder="block" [state]="countries" [table]="fullTable">
      <button
        actions
        label="Save as PNG"
        [tmIcon]="imageIcon"
        [disabled]="!drawnMap()"
        (click)="drawnMap()?.savePicture()"
      ></button>
      <div class="body">
        <div #room class="map">
          @defer (on viewport(room); prefetch on idle) {
            <tm-world-map #map [countries]="countries.value()" />
          } @error {
            <p class="blank muted">The map could not be loaded.</p>
          }
        </div>
        <tm-data-table caption="Countries" [table]="table()" [reservedRows]="rows" />
      </div>
    </tm-panel>
  `,
})
export class CountriesPanel {
  private readonly tables = inject(TrafficRows);

  // Not typed as WorldMap, since naming it outside the template would load it at once.
  protected readonly drawnMap = viewChild<{ savePicture(): void }>('map');
  protected readonly imageIcon = ImageDown;
  protected readonly rows = ROWS;
  protected readonly countries = topRowsLoader(() => 'COUNTRY');
  protected readonly table = computed(() => {
    const countries = this.countries.value();
    return countries && this.tables.table(countries, ['sessions'], ROWS);
  });
  protected readonly fullTable = (): TableSource => this.tables.source(titleBy('Traffic', 'COUNTRY'), 'COUNTRY');
}
