import { describeInBrowser } from '@tidemark/testing';
import { AMBER, BLUE, bundle, CLEAR, EXACT, GREEN, RED, usePage } from './harness';

describeInBrowser('the fill', () => {
  const { run } = usePage();

  describe('forms of bands', () => {
    const offsets = [
      { offset: 0, color: GREEN },
      { offset: 1, color: RED },
      { offset: 3, color: AMBER },
    ];
    const row = (dataset: object) => run((h, own) => h.runsAcross(h.draw({ data: h.flat(5), ...own }), 100), dataset);

    it.each<[string, object]>([
      ['edges by value', { bands: { axis: 'x', edges: [1, 3], colors: [GREEN, RED, AMBER] } }],
      ['a colour per point', { bands: [GREEN, RED, RED, AMBER, BLUE] }],
      ['a colour per point but the last', { bands: [GREEN, RED, RED, AMBER] }],
      ['offsets', { bands: offsets }],
      ['equal offsets, of which the later wins', { bands: offsets.toSpliced(1, 0, { offset: 1, color: BLUE }) }],
      ['offsets past the data', { bands: [...offsets, { offset: 9, color: BLUE }, { offset: 9, color: BLUE }] }],
      ['the own colour before the first offset', { bands: offsets.slice(1), backgroundColor: GREEN }],
      ['the own colour for null', { bands: [null, RED, RED, AMBER], backgroundColor: GREEN }],
      ['colours in backgroundColor', { backgroundColor: [GREEN, RED, RED, AMBER] }],
      ['offsets in backgroundColor', { backgroundColor: offsets }],
    ])('%s', async (_, dataset) => {
      expect(await row(dataset)).toEqual([
        [GREEN, 100],
        [RED, 200],
        [AMBER, 100],
      ]);
    });

    it.each([[undefined], [[]]])('is one colour with bands of %j', async (bands) => {
      expect(await row({ bands, backgroundColor: BLUE })).toEqual([[BLUE, 400]]);
    });

    it('follows a backgroundColor that turns into a list and back', async () => {
      const rows = await run((h) => {
        const chart = h.draw({ data: h.flat(3), backgroundColor: h.BLUE });
        return [[h.GREEN, h.RED], h.AMBER].map((backgroundColor) => {
          chart.data.datasets[0].backgroundColor = backgroundColor;
          chart.update();
          return h.runsAcross(chart, 100).flat();
        });
      });
      expect(rows).toEqual([
        [GREEN, 200, RED, 200],
        [AMBER, 400],
      ]);
    });

    it('calls a function once per update, and follows its answer', async () => {
      const seen = await run((h) => {
        const calls: unknown[] = [];
        const bands = ({ dataset, datasetIndex, chart }: any) => {
          calls.push([datasetIndex, chart.width]);
          return dataset.limit && { axis: 'x', edges: [dataset.limit], colors: [h.GREEN, h.RED] };
        };
        const chart = h.draw({ data: h.flat(5), backgroundColor: h.BLUE, limit: 1, bands });
        const rows = [3, undefined].map((limit) => {
          chart.data.datasets[0].limit = limit;
          chart.update();
          return h.runsAcross(chart, 100);
        });
        return { calls, rows };
      });
      expect(seen.calls).toEqual(Array(3).fill([0, 400]));
      expect(seen.rows).toEqual([
        [
          [GREEN, 300],
          [RED, 100],
        ],
        [[BLUE, 400]],
      ]);
    });

    it('makes full-height slices from bandOffsets', async () => {
      const rows = await run((h) => {
        const values = [10, 20, 90, 50, 50];
        const chart = h.draw(
          [
            { data: values, fill: false },
            {
              data: values.map(() => 1),
              yAxisID: 'slices',
              bands: h.bandOffsets(values, (value) => h.rate(value, 40, 70)),
            },
          ],
          {
            labels: [...'abcde'],
            x: { type: 'category' },
            scales: { slices: { axis: 'y', display: false, min: 0, max: 1 } },
          },
        );
        return [0, 100, 199].map((row) => h.runsAcross(chart, row));
      });
      expect(rows).toEqual(
        Array(3).fill([
          [GREEN, 200],
          [RED, 100],
          [AMBER, 100],
        ]),
      );
    });
  });

  describe('every pixel, against a stock fill', () => {
    const other = { data: [0, 39].map((x) => ({ x, y: 20 })), fill: false };

    it.each<[string, object, object?]>([
      ['straight', {}],
      ['curved', { tension: 0.4 }],
      ['stepped', { stepped: 'middle' }],
      ['to the top', { fill: 'end' }],
      ['to a value', { fill: { value: 50 } }],
      ['to another dataset', { fill: 0, before: [other] }],
      ['beside segment styles', { segment: { borderDash: [2, 2] } }],
      ['logarithmic', {}, { y: { type: 'logarithmic', min: 5 } }],
      ['reversed', {}, { y: { reverse: true } }],
      ['zoomed', {}, { x: { min: 3.3, max: 21 }, y: { min: 30, max: 80 } }],
      ['drawn before the grid', {}, { plugins: { filler: { drawTime: 'beforeDraw' } } }],
      ...[1.25, 1.5, 2, 3].map((ratio): [string, object, object] => [`at ${ratio}x`, {}, { devicePixelRatio: ratio }]),
    ])('%s', async (_, dataset, options = {}) => {
      const results = await run(
        (h, [dataset, options]) => {
          const pair = (bands: object) => h.drawPair({ data: h.wave(40), bands, ...dataset }, options);
          const byPoint = h.flat(40).map(({ x }) => h.rate(x, 7, 19));
          return [
            h.compare(...pair(h.byValue('y', 41.3, 66.7)), (_, y) => h.rate(y, 41.3, 66.7)),
            h.compare(...pair(byPoint), (x) => h.rate(x, 7, 19)),
          ];
        },
        [dataset, { x: { min: 0, max: 39 }, ...options }],
      );
      expect(results).toEqual([EXACT, EXACT]);
    });

    it('vertical', async () => {
      const result = await run((h) => {
        const data = h.wave(40).map(({ x, y }) => ({ x: y, y: x }));
        const options = { indexAxis: 'y', y: { type: 'linear', max: 39 } };
        return h.compare(...h.drawPair({ data, bands: data.map(({ y }) => h.rate(y, 7, 19)) }, options), (_, y) =>
          h.rate(y, 7, 19),
        );
      });
      expect(result).toEqual(EXACT);
    });

    it.each([false, true])('newest point first, reverse: %s', async (reverse) => {
      const result = await run((h, reverse) => {
        const data = h.wave(40).reverse();
        const bands = data.map(({ x }) => h.rate(x - 1, 7, 19));
        return h.compare(...h.drawPair({ data, bands }, { x: { reverse, max: 39 } }), (x) => h.rate(x, 7, 19));
      }, reverse);
      expect(result).toEqual(EXACT);
    });

    it('with a gap where a band starts', async () => {
      const result = await run((h) => {
        const data = h
          .wave(40)
          .map((point) => (point.x === 7 ? { x: null, y: null } : point.x === 19 ? { x: 19, y: null } : point));
        const bands = h.flat(40).map(({ x }) => h.rate(x, 7, 19));
        return h.compare(...h.drawPair({ data, bands }, { x: { max: 39 } }), (x) => h.rate(x, 7, 19));
      });
      expect(result).toEqual(EXACT);
    });

    it('on a custom scale', async () => {
      const result = await run((h) => {
        class RootScale extends h.Chart.registry.getScale('linear') {
          static id = 'root';
          getPixelForValue(value: number) {
            return this.getPixelForDecimal(1 - Math.sqrt(value / this.max));
          }
          getValueForPixel(pixel: number) {
            return (1 - this.getDecimalForPixel(pixel)) ** 2 * this.max;
          }
        }
        h.Chart.register(RootScale);
        const pair = h.drawPair({ data: h.wave(40), bands: h.byValue('y', 30, 60) }, { y: { type: 'root' } });
        return h.compare(...pair, (_, y) => h.rate(y, 30, 60));
      });
      expect(result).toEqual(EXACT);
    });

    it.each(['time', 'timeseries'])('with dates as the edges of a %s axis', async (type) => {
      const result = await run((h, type) => {
        const data = h.wave(30).map(({ x, y }) => ({ x: Date.UTC(2026, 0, 1, x * x), y }));
        const edges = ['2026-01-05T07:00:00Z', new Date('2026-01-20T13:00:00Z')];
        const [low, high] = edges.map((edge) => +new Date(edge));
        return h.compare(...h.drawPair({ data, bands: h.byValue('x', ...edges) }, { x: { type } }), (x) =>
          h.rate(x, low!, high!),
        );
      }, type);
      expect(result).toEqual(EXACT);
    });

    it.each(['lttb', 'min-max'])('decimated by %s, zoomed or not', async (algorithm) => {
      const seen = await run((h, algorithm) => {
        const data = h.wave(20_000);
        const options = { parsing: false, plugins: { decimation: { enabled: true, algorithm } } };
        const pair = h.drawPair({ data, bands: data.map(({ x }) => h.rate(x, 7010, 12_010)) }, options);
        return [0, 5000].map((min) => {
          for (const chart of pair) {
            chart.options.scales.x.min = min;
            chart.update();
          }
          return {
            ...h.compare(...pair, (x) => h.rate(x, 7010, 12_010)),
            isDecimated: pair[0].data.datasets[0].data.length < 2000,
          };
        });
      }, algorithm);
      expect(seen).toEqual(Array(2).fill({ ...EXACT, isDecimated: true }));
    });

    it.each([['-1'], ['stack']])('stacked, with fill: %s', async (fill) => {
      const result = await run((h, fill) => {
        const before = [10, 15].map((y) => ({ data: h.flat(40, y), fill: false }));
        const data = h.wave(40).map(({ x, y }) => ({ x, y: y * 0.7 }));
        const pair = h.drawPair({ data, fill, before, bands: h.byValue('y', 41.3, 66.7) }, { y: { stacked: true } });
        return h.compare(...pair, (_, y) => h.rate(y, 41.3, 66.7));
      }, fill);
      expect(result).toEqual(EXACT);
    });

    it('through resizes, a new density and streamed points', async () => {
      const results = await run((h) => {
        const pair = h.drawPair({ data: h.wave(40), bands: h.byValue('x', 12.3, 25.1) });
        const changes = [
          (chart: any) => chart.resize(611, 170),
          (chart: any) => chart.resize(203, 333),
          (chart: any) => ((chart.options.devicePixelRatio = 2), chart.resize(203, 333)),
          (chart: any) => (
            chart.data.datasets[0].data.push({ x: 55, y: 90 }),
            chart.data.datasets[0].data.shift(),
            chart.update()
          ),
        ];
        return changes.map((change) => (pair.forEach(change), h.compare(...pair, (x) => h.rate(x, 12.3, 25.1))));
      });
      expect(results).toEqual(Array(4).fill(EXACT));
    });
  });

  it('takes labels as the edges of a category axis', async () => {
    const row = await run((h) => {
      const options = { labels: [...'abcde'], x: { type: 'category' } };
      return h.runsAcross(h.draw({ data: [100, 100, 100, 100, 100], bands: h.byValue('x', 'b', 2.5) }, options), 100);
    });
    expect(row).toEqual([
      [GREEN, 100],
      [AMBER, 150],
      [RED, 150],
    ]);
  });

  it('passes over edges that a logarithmic axis cannot hold', async () => {
    const seen = await run((h) => {
      const chart = h.draw({ data: h.flat(5), bands: h.byValue('y', -5, 10) }, { y: { type: 'logarithmic', min: 1 } });
      return [1.1, 9, 11].map((y) => h.colorAt(chart, 2, y));
    });
    expect(seen).toEqual([AMBER, AMBER, RED]);
  });

  it('keeps to its own axis in a mixed chart', async () => {
    const seen = await run((h) => {
      const chart = h.draw(
        [
          { data: [90, 0, 0], backgroundColor: h.BLUE },
          { type: 'bandedLine', yAxisID: 'second', data: [8, 8, 8], bands: h.byValue('y', 2, 5) },
        ],
        {
          type: 'bar',
          labels: [...'abc'],
          x: { type: 'category' },
          scales: { second: { axis: 'y', display: false, min: 0, max: 10 } },
        },
      );
      return [h.colorAt(chart, 0, 85), ...[19, 21, 51, 85].map((y) => h.colorAt(chart, 1, y))];
    });
    expect(seen).toEqual([BLUE, GREEN, AMBER, RED, CLEAR]);
  });

  it('draws on an OffscreenCanvas in a worker', async () => {
    const source = bundle(`import Chart from 'chart.js/auto';
      import { BandedLineController } from '../src';
      Chart.register(BandedLineController);
      const bands = { axis: 'y', edges: [50], colors: ['#00f', '#f00'], labels: ['Low', 'High'] };
      const { ctx, scales } = new Chart(new OffscreenCanvas(400, 300), {
        type: 'bandedLine',
        data: { labels: ['a', 'b'], datasets: [{ data: [100, 100], bands }] },
        options: { animation: false, scales: { y: { min: 0 } } },
      });
      postMessage([25, 75].map((y) => [...ctx.getImageData(200, scales.y.getPixelForValue(y), 1, 1).data]));`);
    const seen = await run(
      (_, source) =>
        new Promise((resolve, reject) => {
          const worker = new Worker(URL.createObjectURL(new Blob([source])));
          worker.onmessage = ({ data }) => resolve(data);
          worker.onerror = ({ message }) => reject(new Error(message));
        }),
      source,
    );
    expect(seen).toEqual([
      [0, 0, 255, 255],
      [255, 0, 0, 255],
    ]);
  });
});
