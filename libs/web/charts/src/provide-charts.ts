import type { Provider } from '@angular/core';
import { BandedLineController } from '@tidemark/banded-fill';
import {
  ArcElement,
  BarController,
  BarElement,
  Decimation,
  DoughnutController,
  Filler,
  LinearScale,
  LineElement,
  PointElement,
} from 'chart.js';
import { provideCharts } from 'ng2-charts';
import { Log2Scale } from './log2-scale';

/** Registers only the parts of Chart.js that the dashboard draws with. Its legends and tooltips are HTML. */
export function provideBandedCharts(): Provider {
  return provideCharts({
    registerables: [
      BandedLineController,
      BarController,
      DoughnutController,
      LineElement,
      PointElement,
      BarElement,
      ArcElement,
      LinearScale,
      Log2Scale,
      Filler,
      Decimation,
    ],
  });
}
