import { describeInBrowser } from '@tidemark/testing';
import { AMBER, BLUE, CLEAR, EXACT, GREEN, RED, usePage } from './harness';

describeInBrowser('styles and labels', () => {
  const { run } = usePage();

  describe('the stroke', () => {
    it('takes its band’s colour in every pixel, whatever the fill’s opacity and fade', async () => {
      const result = await run((h) => {
        const bandStyle = { stroke: true, opacity: 0.2, fade: true };
        const pair = h.drawPair({
          data: h.wave(40),
          fill: false,
          borderWidth: 6,
          bands: h.byValue('y', 41.3, 66.7),
          bandStyle,
        });
        return h.compare(...pair, (_, y) => h.rate(y, 41.3, 66.7));
      });
      expect(result).toEqual(EXACT);
    });

    it('keeps borderColor unless asked, and gets it back', async () => {
      const seen = await run((h) => {
        const chart = h.draw({
          data: h.flat(5, 80),
          borderWidth: 6,
          borderColor: h.BLUE,
          bands: h.byValue('y', 40, 70),
        });
        return [undefined, { stroke: true }, {}].map((bandStyle) => {
          chart.data.datasets[0].bandStyle = bandStyle;
          chart.update();
          return h.colorAt(chart, 2, 80.5);
        });
      });
      expect(seen).toEqual([BLUE, RED, BLUE]);
    });
  });

  describe('points', () => {
    /** The colours just inside the four sides of points 1 to 3, without repeats. */
    const pointColors = (dataset: object, options?: object, below: object[] = []) =>
      run(
        (h, [dataset, options, below]) => {
          const own = { data: h.points(10, 40, 41, 90, 10), fill: false, pointRadius: 8, bandStyle: { points: true } };
          const chart = h.draw([...below, { ...own, ...dataset }], options);
          return chart
            .getDatasetMeta(below.length)
            .data.slice(1, 4)
            .flatMap(({ x, y }: any) => [
              ...new Set(
                [
                  [-4, 0],
                  [4, 0],
                  [0, -4],
                  [0, 4],
                ].map(([dx, dy]) => h.pixel(chart, x + dx!, y + dy!)),
              ),
            ]);
        },
        [dataset, options, below],
      );
    const colors = [GREEN, AMBER, RED];
    const byValue = { axis: 'y', edges: [40, 70], colors };

    it('are of one colour each, and a value on an edge belongs below it', async () => {
      expect(await pointColors({ bands: byValue })).toEqual([GREEN, AMBER, RED]);
    });

    it('belong to the period or the run that they start', async () => {
      expect(await pointColors({ bands: { axis: 'x', edges: [2, 3], colors } })).toEqual(colors);
      expect(await pointColors({ bands: [RED, GREEN, AMBER, RED] })).toEqual(colors);
    });

    it('go by their stacked height', async () => {
      const below = { data: [0, 1, 2, 3, 4].map((x) => ({ x, y: x === 3 ? 0 : 30 })), fill: false };
      expect(await pointColors({ bands: byValue }, { y: { stacked: true } }, [below])).toEqual([AMBER, RED, RED]);
    });

    it('follow offsets given as backgroundColor without being asked', async () => {
      const backgroundColor = colors.map((color, index) => ({ offset: index + 1, color }));
      expect(await pointColors({ backgroundColor, bandStyle: undefined })).toEqual(colors);
    });

    it('can be hovered with offsets given as backgroundColor, which stay as given', async () => {
      const backgroundColor = [{ offset: 1, color: RED }];
      const seen = await run((h, backgroundColor) => {
        const chart = h.draw({ data: h.points(10, 50, 90), fill: false, backgroundColor }, { x: { min: -1 } });
        const active = [0, 1].map((index) => ({ datasetIndex: 0, index }));
        chart.setActiveElements(active);
        chart.draw();
        const colors = [h.colorAt(chart, 0, 10), h.colorAt(chart, 1, 50)];
        chart.tooltip.setActiveElements(active, { x: 0, y: 0 });
        chart.draw();
        return [colors, chart.tooltip.labelColors[1].backgroundColor, chart.data.datasets[0].backgroundColor];
      }, backgroundColor);
      expect(seen).toEqual([[CLEAR, RED], RED, backgroundColor]);
    });

    it('share their options while they are not drawn', async () => {
      const counts = await run((h) =>
        [0, 2].map((pointRadius) => {
          const chart = h.draw({ data: h.flat(5), backgroundColor: [...h.colors, h.BLUE], pointRadius });
          return new Set(chart.getDatasetMeta(0).data.map(({ options }: any) => options)).size;
        }),
      );
      expect(counts).toEqual([1, 5]);
    });

    it('otherwise keep their own colour', async () => {
      expect(await pointColors({ bands: byValue, bandStyle: {}, backgroundColor: BLUE })).toEqual([BLUE, BLUE, BLUE]);
    });

    it('show their band’s colour when they appear on hover alone', async () => {
      const seen = await run((h) => {
        const dataset = {
          data: h.points(10, 50, 90),
          fill: false,
          bands: h.byValue('y', 40, 70),
          bandStyle: { points: true },
        };
        const chart = h.draw(dataset);
        return [[{ datasetIndex: 0, index: 1 }], []].map((active) => {
          chart.setActiveElements(active);
          chart.draw();
          return h.colorAt(chart, 1, 50);
        });
      });
      expect(seen).toEqual([AMBER, CLEAR]);
    });

    it('are found by their value once decimated', async () => {
      const wrong = await run((h) => {
        const data = h.wave(20_000);
        const options = { parsing: false, plugins: { decimation: { enabled: true, algorithm: 'lttb', samples: 50 } } };
        const chart = h.draw({ data, bands: data.map(({ x }) => h.rate(x, 30, 12_000)) }, options);
        const { controller } = chart.getDatasetMeta(0);
        return chart.data.datasets[0].data.map(
          ({ x }: any, index: number) => controller.getBand(index).color !== h.rate(x, 30, 12_000),
        );
      });
      expect(wrong).toEqual(Array(50).fill(false));
    });
  });

  describe('opacity and fade', () => {
    const alphas = (dataset: object, places: number[][], options?: object) =>
      run(
        (h, [dataset, places, options]) => {
          const chart = h.draw({ data: h.flat(5), bands: h.byValue('y', 40, 70), ...dataset }, options);
          return places.map(([x, y]: number[]) => h.alphaAt(chart, x!, y!));
        },
        [dataset, places, options],
      );
    const near = (...values: number[]) => values.map((value) => expect.closeTo(value, 1.5));
    const upward = [10, 50, 90].map((y) => [2.5, y]);

    it.each<[string, object, number[]]>([
      ['opacity', { bandStyle: { opacity: 0.4 } }, [0.4, 0.4, 0.4]],
      ['fade along the bands', { bandStyle: { fade: true } }, [0.1, 0.5, 0.9]],
      ['fade across the bands', { bands: [GREEN, RED, AMBER, RED], bandStyle: { fade: true } }, [0.1, 0.5, 0.9]],
      ['both', { bandStyle: { fade: true, opacity: 0.5 } }, [0.05, 0.25, 0.45]],
      [
        'fade of one band',
        { bands: { axis: 'y', edges: [40], colors: [GREEN, RED], fade: [true, false] } },
        [0.1, 1, 1],
      ],
      [
        'fade of all but one',
        {
          bands: [
            { offset: 0, color: RED },
            { offset: 2, color: RED, fade: false },
          ],
          bandStyle: { fade: true },
        },
        [1, 1, 1],
      ],
      [
        'fade to the top',
        {
          data: [
            { x: 0, y: 0 },
            { x: 4, y: 0 },
          ],
          fill: 'end',
          bandStyle: { fade: true },
        },
        [0.9, 0.5, 0.1],
      ],
      ['fade to a value', { fill: { target: { value: 20 } }, bandStyle: { fade: true } }, [0, 0.375, 0.875]],
    ])('%s', async (_, dataset, expected) => {
      expect(await alphas(dataset, upward)).toEqual(near(...expected));
    });

    it('fades toward zero from both sides', async () => {
      const data = [100, 100, -100, -100].map((y, x) => ({ x, y }));
      const places = [
        [0.5, 80],
        [0.5, 10],
        [2.5, -10],
        [2.5, -80],
      ];
      expect(await alphas({ data, bandStyle: { fade: true } }, places, { y: { min: -100 } })).toEqual(
        near(0.8, 0.1, 0.1, 0.8),
      );
    });

    it('fades sideways under a vertical line', async () => {
      const dataset = { data: [0, 100].map((y) => ({ x: 10, y })), bandStyle: { fade: true } };
      const options = { indexAxis: 'y', x: { min: 0, max: 10 }, y: { type: 'linear' }, devicePixelRatio: 2 };
      expect(
        await alphas(
          dataset,
          [
            [2, 20],
            [7, 80],
          ],
          options,
        ),
      ).toEqual(near(0.2, 0.7));
    });
  });

  describe('labels', () => {
    const labels = ['Good', 'Fair', 'Poor'];
    const labelled = { axis: 'y', edges: [40, 70], colors: [GREEN, AMBER, RED], labels };

    /** What a chart draws without its fill: the texts, the rows and columns that hold a line, and ink per text. */
    const marks = (dataset: object) =>
      run((h, dataset) => {
        const chart = h.draw({ data: h.flat(5), fill: false, ...dataset }, { color: h.BLUE });
        const texts: object[] = [];
        const places: [string, number, number][] = [];
        const fillText = chart.ctx.fillText.bind(chart.ctx);
        chart.ctx.fillText = (...args: [string, number, number]) => (places.push(args), fillText(...args));
        chart.draw();
        for (const [text, x, y] of places) {
          const isInked = chart.ctx.getImageData(x, y - 9, 20, 9).data.some((level: number) => level > 200);
          texts.push({
            text,
            isInked,
            x: Math.floor(chart.scales.x.getValueForPixel(x)),
            band: h.rate(chart.scales.y.getValueForPixel(y), 40, 70),
          });
        }
        const range = (length: number) => [...Array(length).keys()];
        const rows = range(200)
          .map((y) => [y, h.pixel(chart, 393, y)])
          .filter(([, color]) => color !== '#00000000');
        const columns = range(400).filter((x) => h.pixel(chart, x, 193) === h.BLUE);
        return { texts, rows, columns, dashes: h.runsAcross(chart, 120).slice(0, 2) };
      }, dataset);

    it('draw a dashed line at each edge, and each name inside its band', async () => {
      const { texts, rows, dashes } = await marks({ bands: labelled });
      expect(rows).toEqual([
        [60, BLUE],
        [120, BLUE],
      ]);
      expect(dashes).toEqual([
        [BLUE, 4],
        [CLEAR, 4],
      ]);
      expect(texts).toEqual(labels.map((text, index) => ({ text, isInked: true, x: 0, band: labelled.colors[index] })));
    });

    it('leave out edges beyond the axis, and names that do not fit', async () => {
      const { texts, rows } = await marks({
        bands: { ...labelled, edges: [97, 500] },
        bandStyle: { thresholdColor: RED },
      });
      expect(rows).toEqual([[6, RED]]);
      expect(texts).toMatchObject([{ text: 'Good' }]);
    });

    it('draw upright lines between offsets when asked', async () => {
      const bands = labels.map((label, offset) => ({ offset, label, color: RED }));
      expect(await marks({ bands })).toMatchObject({ texts: [], columns: [] });
      expect(await marks({ bands, bandStyle: { thresholds: true } })).toMatchObject({
        columns: [100, 200],
        texts: labels.map((text, x) => ({ text, x, isInked: true })),
      });
    });

    it('can go without threshold lines', async () => {
      expect(await marks({ bands: labelled, bandStyle: { thresholds: false } })).toMatchObject({ texts: [], rows: [] });
    });

    it.each(['bandedLine', 'bar'])('get a swatch each in the legend of a %s chart', async (type) => {
      const items = await run(
        (h, [type, bands]) => {
          const runs = h.bandOffsets([1, 2, 1], (value) => ({ color: h.colors[value], label: `Level ${value}` }));
          const datasets = [
            { type: 'bandedLine', label: 'LCP', bands },
            { type: 'bandedLine', bands: runs },
            { type: 'bandedLine', label: 'Unnamed', backgroundColor: [h.RED, h.GREEN] },
            { type: 'line', label: 'Stock', backgroundColor: h.BLUE },
          ].map((dataset) => ({ ...dataset, data: h.flat(3) }));
          const legend = type === 'bar' ? { labels: { generateLabels: h.bandLegendLabels } } : {};
          const chart = h.draw(datasets, { type, plugins: { legend } });
          return chart.legend.legendItems.map(({ text, datasetIndex }: any, index: number) => {
            const { left, top } = chart.legend.legendHitBoxes[index];
            return [text, datasetIndex, h.pixel(chart, left + 20, top + 6)];
          });
        },
        [type, labelled],
      );
      expect(items).toEqual([
        ['LCP: Good', 0, GREEN],
        ['LCP: Fair', 0, AMBER],
        ['LCP: Poor', 0, RED],
        ['Level 1', 1, AMBER],
        ['Level 2', 1, RED],
        ['Unnamed', 2, GREEN],
        ['Stock', 3, BLUE],
      ]);
    });

    it('name the band in a tooltip, beside its colour', async () => {
      const tips = await run((h, bands) => {
        const chart = h.draw({ label: 'LCP', data: h.points(40, 55, 90), bands, bandStyle: { points: true } });
        return [0, 1, 2].map((index) => {
          chart.tooltip.setActiveElements([{ datasetIndex: 0, index }], { x: 0, y: 0 });
          return [...chart.tooltip.body[0].lines, chart.tooltip.labelColors[0].backgroundColor];
        });
      }, labelled);
      expect(tips).toEqual([
        ['LCP: 40 (Good)', GREEN],
        ['LCP: 55 (Fair)', AMBER],
        ['LCP: 90 (Poor)', RED],
      ]);
    });
  });
});
