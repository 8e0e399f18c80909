import { describeInBrowser } from '@tidemark/testing';
import { AMBER, CLEAR, GREEN, RED, usePage } from './harness';

describeInBrowser('odd and bad input', () => {
  const { run } = usePage();
  const colors = [GREEN, AMBER, RED];
  const byValue = { axis: 'y', edges: [40, 70], colors };

  const errorOf = (dataset: object, options?: object) =>
    run(
      (h, [dataset, options]) => {
        try {
          h.draw([{ data: [] }, { data: h.flat(5), ...dataset }], options);
          return 'no error';
        } catch (error) {
          return (error as Error).message;
        }
      },
      [dataset, options],
    );

  it.each<[unknown, string]>([
    [{ ...byValue, edges: [70, 40] }, 'edge 40 is out of order'],
    [{ ...byValue, edges: [NaN, 40] }, 'edge NaN is not finite on its axis'],
    [{ ...byValue, edges: [40, Infinity] }, 'edge Infinity is not finite on its axis'],
    [{ ...byValue, edges: [null, 40] }, 'edge null is not finite on its axis'],
    [{ ...byValue, edges: [40, 'high'] }, 'edge high is not finite on its axis'],
    [{ ...byValue, edges: [40] }, '3 colors do not fit 1 edges'],
    [{ ...byValue, colors: undefined }, '0 colors do not fit 2 edges'],
    [{ ...byValue, labels: ['Good', 'Poor'] }, '2 labels do not fit 2 edges'],
    [{ ...byValue, axis: 'z' }, 'axis is not x or y'],
    [{ ...byValue, colors: [GREEN, 'ambre', RED] }, 'ambre is not a color'],
    [colors, '3 colors do not fit 5 points'],
    [[...colors, ...colors], '6 colors do not fit 5 points'],
    [[GREEN, GREEN, 'var(--red)', RED], 'var(--red) is not a color'],
    [[3, 1].map((offset) => ({ offset, color: RED })), 'offset 1 is out of order'],
    [[{ offset: -1, color: RED }], 'offset -1 is out of order'],
    [[{ offset: 1.5, color: RED }], 'offset 1.5 is not an index'],
    [[{ color: RED }], 'offset undefined is not an index'],
  ])('refuses %j', async (bands, cause) => {
    expect(await errorOf({ label: 'LCP', bands })).toBe(`Bands of dataset "LCP": ${cause}`);
  });

  it('names a dataset without a label by its index', async () => {
    expect(await errorOf({ bands: colors })).toMatch(/^Bands of dataset "1": /);
  });

  it('refuses a date that is none', async () => {
    const bands = { axis: 'x', edges: ['2026-02-30'], colors: [GREEN, RED] };
    expect(await errorOf({ bands }, { x: { type: 'time' } })).toMatch(/edge 2026-02-30 is not finite/);
  });

  it('refuses an unknown category without adding it, and draws again once fixed', async () => {
    const seen = await run((h) => {
      const chart = h.draw({ data: [90, 90, 90] }, { labels: [...'abc'], x: { type: 'category' } });
      const [message] = ['z', 'b'].map((edge) => {
        chart.data.datasets[0].bands = { axis: 'x', edges: [edge], colors: [h.GREEN, h.RED] };
        try {
          return chart.update();
        } catch (error) {
          return (error as Error).message;
        }
      });
      return { message, labels: chart.data.labels, row: h.runsAcross(chart, 100) };
    });
    expect(seen).toEqual({
      message: expect.stringContaining('edge z'),
      labels: [...'abc'],
      row: [
        [GREEN, 200],
        [RED, 200],
      ],
    });
  });

  describe.each(['by value', 'by point', 'by offset'])('with bands %s and every style', (form) => {
    it.each<[string, (number | null)[], string, object?, number?]>([
      ['empty data', [], CLEAR],
      ['one point', [50], CLEAR],
      ['all nulls', [null, null, null], CLEAR],
      ['a flat line that never reaches the upper bands', [30, 30, 30], GREEN],
      ['a hidden dataset', [30, 30, 30], CLEAR, { hidden: true }],
      ['a canvas of no size, once it has one', [30, 30, 30], GREEN, {}, 0],
      ['a canvas of one pixel, once it has more', [30, 30, 30], GREEN, {}, 1],
    ])('draws %s', async (_, values, expected, dataset = {}, size = 300) => {
      const color = await run(
        (h, { form, values, dataset, size }) => {
          const bands = {
            'by value': { ...h.byValue('y', 400, 700), labels: [...'abc'] },
            'by point': values.length ? values.map(() => h.GREEN) : h.colors,
            'by offset': [0, 50].map((offset, index) => ({ offset, color: h.colors[index] })),
          }[form as string];
          const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size });
          const bandStyle = { stroke: true, points: true, thresholds: true, fade: true };
          const own = { data: h.points(...values), borderWidth: 2, pointRadius: 2, bands, bandStyle, ...dataset };
          const legend = { labels: { usePointStyle: true } };
          const chart = h.draw(own, { canvas, y: { min: undefined, max: undefined }, plugins: { legend } });
          bandStyle.fade = false;
          chart.resize(320, 320);
          chart.update();
          return h.pixel(chart, 100, 280);
        },
        { form, values, dataset, size },
      );
      expect(color).toBe(expected);
    });
  });
});
