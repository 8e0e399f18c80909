// Draws the README's picture, from made-up data.
/* global Chart, bandOffsets, document */
import { join } from 'node:path';
import { withPage } from './page.mjs';

function drawCharts() {
  const colors = ['#178a4c', '#d98a00', '#d6372e'];
  const labels = ['Good', 'Needs work', 'Poor'];
  const values = Array.from(
    { length: 40 },
    (_, day) => 2.8 + 1.9 * Math.sin(day / 4.4 - 2.2) + 0.3 * Math.sin(day / 1.2 + 3),
  );
  const days = values.map((_, day) => day + 1);
  const rating = (value) => colors[(value > 2.5) + (value > 4)];
  const draw = (title, datasets, scales) =>
    new Chart(document.body.appendChild(Object.assign(document.createElement('canvas'), { width: 420, height: 240 })), {
      type: 'bandedLine',
      data: { labels: days, datasets },
      options: {
        responsive: false,
        animation: false,
        elements: { line: { borderWidth: 2, tension: 0.3 }, point: { radius: 0 } },
        scales: {
          x: { grid: { display: false }, ticks: { maxTicksLimit: 8 } },
          y: { min: 0, max: 6, grid: { display: false } },
          ...scales,
        },
        plugins: {
          title: { display: true, text: title },
          legend: { position: 'bottom', labels: { boxWidth: 12, filter: (item) => item.text } },
        },
      },
    });

  document.body.style = 'display: inline-grid; grid-template-columns: auto auto; gap: 12px; padding: 12px';
  draw('By value, with labels', [
    {
      data: values,
      pointRadius: 2,
      bands: { axis: 'y', edges: [2.5, 4], colors, labels },
      bandStyle: { stroke: true, points: true, opacity: 0.25 },
    },
  ]);
  draw('By period, fading', [
    {
      data: values,
      bands: { axis: 'x', edges: [14, 27], colors: ['#2f6fde', '#8a4fd1', '#0f9494'], labels: ['v1', 'v2', 'v3'] },
      bandStyle: { stroke: true, fade: true },
    },
  ]);
  draw('A colour per point', [{ data: values, stepped: true, borderWidth: 0, bands: values.map(rating) }]);
  draw(
    'Full-height slices',
    [
      { data: values, fill: false, borderColor: '#333' },
      {
        data: values.map(() => 1),
        yAxisID: 'slices',
        borderWidth: 0,
        bands: bandOffsets(values, rating),
        bandStyle: { opacity: 0.3 },
      },
    ],
    { slices: { axis: 'y', display: false, min: 0, max: 1 } },
  );
}

await withPage({ deviceScaleFactor: 1.5 }, async (page) => {
  await page.evaluate(drawCharts);
  await page.locator('body').screenshot({ path: join(import.meta.dirname, '../picture.png') });
});
