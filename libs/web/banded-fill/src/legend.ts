import { type Chart, defaults, type LegendItem } from 'chart.js';
import type { BandLook } from './options';

/**
 * A legend's `generateLabels` that gives each label of a dataset's bands an item of its own.
 * Charts of the type `bandedLine` use it by default.
 */
export function bandLegendLabels(chart: Chart): LegendItem[] {
  return defaults.plugins.legend.labels.generateLabels(chart).flatMap((item) => {
    const { bands = [] } = chart.getDatasetMeta(item.datasetIndex as number).controller as { bands?: BandLook[] };
    const items = new Map<string, LegendItem>();
    for (const { label, color } of bands) {
      if (label && !items.has(label)) {
        const text = item.text ? `${item.text}: ${label}` : label;
        items.set(label, { ...item, text, ...(color && { fillStyle: color, strokeStyle: color }) });
      }
    }
    return items.size ? [...items.values()] : { ...item, fillStyle: bands[0]?.color ?? item.fillStyle };
  });
}
