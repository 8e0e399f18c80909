import { type Chart, defaults, type LegendItem } from 'chart.js';
import type { BandLook } from './options';

/**
 * A legend's `generateLabels` that gives each label of a dataset's bands an item of its own.
 * Charts of the type `bandedLine` use it by default.
 */
export function bandLegendLabels(chart: Chart): LegendItem[] {
  return defaults.plugins.legend.labels.generateLabels(chart).flatMap((item) => {
    const { bands } = chart.getDatasetMeta(item.datasetIndex as number).controller as { bands?: BandLook[] };
    if (!bands?.length) return item;
    // Bands without a label share the dataset's own item.
    return [...new Map(bands.map(({ label, color }) => [label, color]))].map(([label, color]) => ({
      ...item,
      ...(color && { fillStyle: color, strokeStyle: color }),
      text: item.text && label ? `${item.text}: ${label}` : (label ?? item.text),
    }));
  });
}
