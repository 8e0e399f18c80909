import { describeInBrowser } from '@tidemark/testing';
import { AMBER, BLUE, CLEAR, EXACT, GREEN, RED, usePage } from './harness';

declare const window: any;

describeInBrowser('animation and hover', () => {
  const { run, page } = usePage(async (page) => {
    await page.clock.install({ time: 0 });
    await page.clock.pauseAt(3_600_000);
  });
  const advance = (ms: number) => page().clock.runFor(ms);
  const animation = { duration: 320, easing: 'linear' };

  it('holds edges by value still while the line rises through them', async () => {
    await run((h, animation) => {
      window.pair = h.drawPair({ data: h.wave(40), bands: h.byValue('y', 11.3, 26.7) }, { animation });
    }, animation);
    await advance(160);
    const { top, ...frame } = await run((h) => ({
      ...h.compare(window.pair[0], window.pair[1], (_, y) => h.rate(y, 11.3, 26.7)),
      top: Math.min(...window.pair[0].getDatasetMeta(0).data.map(({ y }: any) => y)),
    }));
    expect(frame).toEqual(EXACT);
    // The peak ends at a height of 10 pixels, from 200.
    expect(top).toBeGreaterThan(80);
    expect(top).toBeLessThan(130);
  });

  it('moves an edge with its point while points stream in', async () => {
    await run((h, animation) => {
      const dataset = { data: h.flat(5), bands: [h.GREEN, h.GREEN, h.RED, h.RED, h.RED] };
      window.chart = h.draw(dataset, { animation, x: { min: 0, max: 4 } });
    }, animation);
    await advance(400);
    await run((h) => {
      const { data, bands } = window.chart.data.datasets[0];
      [data, bands].forEach((list) => list.shift());
      data.push({ x: 5, y: 100 });
      bands.push(h.RED);
      Object.assign(window.chart.options.scales.x, { min: 1, max: 5 });
      window.chart.update();
    });
    const frame = () =>
      run((h) => {
        const runs = h.runsAcross(window.chart, 190);
        const edge = runs
          .slice(
            0,
            runs.findIndex(([color]) => color === h.RED),
          )
          .reduce((sum, [, length]) => sum + length, 0);
        return { edge, point: Math.round(window.chart.getDatasetMeta(0).data[1].x) };
      });

    await advance(160);
    const midway = await frame();
    expect(midway.point).toBeGreaterThan(130);
    expect(midway.point).toBeLessThan(170);
    expect(midway.edge).toBe(midway.point);
    await advance(400);
    expect(await frame()).toEqual({ edge: 100, point: 100 });
  });

  it('hides, shows and drops its bands through animations', async () => {
    await run((h, animation) => {
      const dataset = { data: h.flat(5, 90), backgroundColor: h.BLUE, bands: h.byValue('y', 40, 70) };
      window.chart = h.draw(dataset, { animation });
    }, animation);
    const after = async (ms: number, change: () => void) => {
      await run(change);
      await advance(ms);
      return run((h) => [20, 50, 80].map((y) => h.colorAt(window.chart, 2, y)));
    };
    await advance(400);
    expect(await after(100, () => window.chart.hide(0))).toEqual([CLEAR, CLEAR, CLEAR]);
    await advance(400);
    expect(await after(400, () => window.chart.show(0))).toEqual([GREEN, AMBER, RED]);
    const drop = () => {
      delete window.chart.data.datasets[0].bands;
      window.chart.update();
    };
    expect(await after(400, drop)).toEqual([BLUE, BLUE, BLUE]);
  });

  it('gives a point its new band’s colour', async () => {
    await run((h, animation) => {
      const dataset = { data: h.points(20, 20, 20), fill: false, pointRadius: 8, bands: h.byValue('y', 40, 70) };
      window.chart = h.draw({ ...dataset, bandStyle: { points: true } }, { animation, x: { min: -1, max: 4 } });
    }, animation);
    await advance(400);
    await run(() => {
      window.chart.data.datasets[0].data[1].y = 90;
      window.chart.data.datasets[0].data.push({ x: 3, y: 50 });
      window.chart.update();
    });
    await advance(400);
    const seen = await run((h) => [20, 90, 20, 50].map((y, x) => h.colorAt(window.chart, x, y)));
    expect(seen).toEqual([GREEN, RED, GREEN, AMBER]);
  });

  it.each(['nearest', 'dataset'])(
    'neither reads the bands nor places or paints them on a hover by %s',
    async (mode) => {
      await run(
        (h, [animation, mode]) => {
          const counts = (window.counts = { reads: 0, placements: 0, patterns: 0 });
          const data = h.flat(400, 50);
          const colors = data.map(({ x }) => h.colors[x % 3]);
          const bands = new Proxy(colors, { get: (list, key) => (counts.reads++, Reflect.get(list, key)) });
          const options = {
            animation,
            hover: { mode, intersect: false },
            plugins: { tooltip: false },
            x: { max: 400 },
          };
          const chart = (window.chart = h.draw({ data, bands, bandStyle: { stroke: true, points: true } }, options));
          const count = (object: any, method: string, name: keyof typeof counts) => {
            const original = object[method].bind(object);
            object[method] = (...args: unknown[]) => (counts[name]++, original(...args));
          };
          count(chart.scales.x, 'getPixelForValue', 'placements');
          count(chart.ctx, 'createPattern', 'patterns');
        },
        [animation, mode],
      );
      const takeCounts = () =>
        run(() => {
          const taken = { ...window.counts };
          Object.assign(window.counts, { reads: 0, placements: 0, patterns: 0 });
          return taken;
        });
      await advance(400);
      const first = await takeCounts();
      expect(first.patterns).toBe(2);
      expect(Math.min(first.reads, first.placements)).toBeGreaterThanOrEqual(399);

      await page().mouse.move(mode === 'nearest' ? 150 : 250, 100);
      await advance(100);
      const hover = await takeCounts();
      expect(await run(() => window.chart.getActiveElements().length)).toBeGreaterThan(0);
      expect(hover).toMatchObject({ reads: 0, patterns: 0 });
      // The Filler plugin itself asks for a few pixels in each frame.
      expect(hover.placements).toBeLessThan(50);
      expect(await run((h) => [0, 1, 2].map((x) => h.pixel(window.chart, x + 90, 190)))).toEqual([GREEN, AMBER, RED]);
    },
  );
});
