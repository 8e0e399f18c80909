import { describeInBrowser } from '@tidemark/testing';
import fc from 'fast-check';
import { usePage } from './harness';

const axis = fc.record({
  type: fc.constantFrom('linear', 'logarithmic'),
  reverse: fc.boolean(),
  display: fc.boolean(),
  min: fc.constantFrom(1, 7.7),
});

const scenes = fc.record({
  form: fc.constantFrom('index axis', 'value axis', 'points', 'offsets'),
  isVertical: fc.boolean(),
  indexScale: axis,
  valueScale: axis,
  ratio: fc.constantFrom(1, 1.1, 1.5, 2),
  size: fc.tuple(fc.integer({ min: 200, max: 330 }), fc.integer({ min: 200, max: 330 })),
  gap: fc.integer({ min: 1, max: 60 }),
  dataset: fc.record({
    tension: fc.constantFrom(0, 0.4),
    stepped: fc.constantFrom(false, false, 'before', 'after'),
    fill: fc.constantFrom('origin', { value: 50 }),
    spanGaps: fc.boolean(),
    borderWidth: fc.constantFrom(0, 3),
  }),
});

describeInBrowser('random mixes of scales, shapes and densities', () => {
  const { run } = usePage();

  it('match a stock fill in every pixel', async () => {
    const property = fc.asyncProperty(scenes, async (scene) => {
      const result = await run((h, { form, isVertical, indexScale, valueScale, ratio, size, gap, dataset }) => {
        const [index, value] = isVertical ? (['y', 'x'] as const) : (['x', 'y'] as const);
        const data = h.wave(40).map(({ x, y }) => ({ [index]: x + 1, [value]: x === gap ? null : y }));
        const isByValue = form === 'value axis';
        const [low, high] = isByValue ? [41.3, 66.7] : [12, 25];
        const colorOf = (point: any) => h.rate(point[isByValue ? value : index], low, high);
        const lists: any = { points: data.map(colorOf), offsets: h.bandOffsets(data, colorOf) };
        const bands = lists[form] ?? h.byValue(isByValue ? value : index, low, high);
        const scales = { [index]: indexScale, [value]: valueScale };
        const pair = h.drawPair(
          { data, bands, bandStyle: { stroke: true }, ...dataset },
          { indexAxis: index, devicePixelRatio: ratio, ...scales },
        );
        for (const chart of pair) chart.resize(...size);
        return h.compare(...pair, (x, y) => colorOf({ x, y }));
      }, scene);
      expect(result).toEqual({ colors: 3, wrongColor: 0, wrongShape: 0 });
    });
    await fc.assert(property, { seed: 1, numRuns: 25, endOnFailure: true });
  });
});
