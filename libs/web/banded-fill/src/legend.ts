import { type Chart, defaults, type LegendItem } from 'chart.js';
import type { BandLook } from './options';

/**
 * A legend's `generateLabels` that gives each label of a dataset's bands an item of its own.
 * Charts of the type `bandedLine` use it by default.
 */
export function bandLegendLabels(chart: Chart): LegendItem[] {
  return defaults.plugins.legend.labels.generateLabels(chart).flatMap((item) => {
    const { bands = [] } = chart.getDatasetMeta(item.datasetIndex as number).controller as { bands?: BandLook[] };
    // Bands without a label share the dataset's own item.
    const items = [...new Set(bands.map((band) => band.label))].map((label) => {
      const { color } = bands.find((band) => band.label === label) as BandLook;
      return {
        ...item,
        ...(color && { fillStyle: color, strokeStyle: color }),
        text: item.text && label ? `${item.text}: ${label}` : (label ?? item.text),
      };
    });
    return items.length ? items : item;
  });
}
