// Times an update and repaint against a stock line chart with a one-colour fill, and prints a Markdown table.
/* global Chart, document */
import { cpus } from 'node:os';
import { withPage } from './page.mjs';

function race({ pointCount, rounds }) {
  const colors = ['#178a4c', '#d98a00', '#d6372e'];
  const data = Array.from({ length: pointCount }, (_, x) => ({ x, y: 50 + 40 * Math.sin((20 * x) / pointCount) }));
  const byValue = { axis: 'y', edges: [35, 70], colors };
  const runs = data.map(({ x }) => colors[Math.floor((400 * x) / pointCount) % 3]);
  const entrants = {
    plain: { type: 'line' },
    '3 bands by value': { bands: byValue },
    '400 runs of colour': { bands: runs },
    '400 runs, as a `backgroundColor` list': { backgroundColor: runs },
    '3 bands with stroke, points, fade and labels': {
      bands: { ...byValue, labels: ['Low', 'Middle', 'High'] },
      bandStyle: { stroke: true, points: true, fade: true },
    },
    '400 runs with fade': { bands: runs, bandStyle: { fade: true } },
    ...(pointCount < 10_000 && {
      "400 runs by Chart.js's `segment` option": {
        type: 'line',
        segment: { backgroundColor: ({ p0DataIndex }) => runs[p0DataIndex] },
      },
    }),
  };
  const charts = Object.values(entrants).map(
    ({ type = 'bandedLine', ...dataset }) =>
      new Chart(Object.assign(document.createElement('canvas'), { width: 800, height: 400 }), {
        type,
        data: {
          datasets: [
            { data: [...data], fill: 'start', backgroundColor: colors[0], borderWidth: 2, pointRadius: 0, ...dataset },
          ],
        },
        options: {
          responsive: false,
          animation: false,
          parsing: false,
          scales: {
            x: { type: 'linear', display: false, min: 0, max: pointCount },
            y: { display: false, min: 0, max: 100 },
          },
          plugins: { legend: false },
        },
      }),
  );

  const fastest = (areAxesMoving) => {
    const times = charts.map(() => []);
    for (let round = 0; round < rounds; round++) {
      charts.forEach((chart, index) => {
        const stretch = areAxesMoving ? 1.05 + (round % 2) / 20 : 1;
        chart.options.scales.x.max = pointCount * stretch;
        chart.options.scales.y.max = 100 * stretch;
        const start = performance.now();
        chart.update('none');
        // Reading a pixel back makes the browser finish painting.
        chart.ctx.getImageData(0, 0, 1, 1);
        times[index].push(performance.now() - start);
      });
    }
    return Object.fromEntries(Object.keys(entrants).map((name, index) => [name, Math.min(...times[index])]));
  };
  const results = [fastest(false), fastest(true)];
  charts.forEach((chart) => chart.destroy());
  return results;
}

await withPage({}, async (page) => {
  const columns = [
    ...(await page.evaluate(race, { pointCount: 4000, rounds: 60 })),
    ...(await page.evaluate(race, { pointCount: 100_000, rounds: 16 })),
  ];
  const cell = (name, times) => {
    if (name === 'plain') return `${times.plain.toFixed(1)} ms`;
    return name in times ? `${(times[name] / times.plain).toFixed(2)}×` : 'not run';
  };
  console.log(`Chromium ${page.context().browser().version()}, ${cpus().length} cores of ${cpus()[0].model}\n`);
  console.log('| | 4,000 points | axes moving | 100,000 points | axes moving |\n| --- | --- | --- | --- | --- |');
  for (const name of Object.keys(columns[0])) {
    console.log(`| ${[name, ...columns.map((times) => cell(name, times))].join(' | ')} |`);
  }
});
