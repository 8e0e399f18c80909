import { describeInBrowser, launchBrowser } from '@tidemark/testing';
import { buildSync } from 'esbuild';
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';

const library = resolve(__dirname, '..');
const modules = resolve(library, '../../../node_modules');

const TYPE_CHECKS = `
  import type { Chart, ChartConfiguration, ChartDataset } from 'chart.js';
  import { bandOffsets } from 'chartjs-chart-banded';

  type Dataset = ChartConfiguration<'bandedLine'>['data']['datasets'][number];
  const data = [1, 2];
  export const good: Dataset[] = [
    { data, tension: 0.3, bands: { axis: 'x', edges: [new Date()], colors: ['red', 'blue'] } },
    { data, bands: ['red', null], bandStyle: { fade: true } },
    { data, bands: ({ datasetIndex }) => [{ offset: datasetIndex, color: 'red' }] },
    { data, backgroundColor: bandOffsets(data, (value) => value.toFixed()) },
  ];
  export const mixed: ChartConfiguration<'bar' | 'bandedLine'> = {
    type: 'bar',
    data: { datasets: [{ data }, { type: 'bandedLine', data, bands: ['red'] }] },
  };
  export const widened = (dataset: ChartDataset<'line'>, chart: Chart<'line'>): [ChartDataset, Chart] => [dataset, chart];
  export const bad: Dataset[] = [
    // @ts-expect-error: no such axis
    { data, bands: { axis: 'z', edges: [1], colors: ['red', 'blue'] } },
    // @ts-expect-error: no colours
    { data, bands: { axis: 'y', edges: [1] } },
    // @ts-expect-error: no offset
    { data, bands: [{ color: 'red' }] },
  ];
  // @ts-expect-error: a stock line has no bands
  export const stock: ChartDataset<'line'> = { data, bands: ['red'] };
`;

describe('the packed library, in an empty project', () => {
  let project: string;
  const installed = (name: string) => readFileSync(join(project, 'node_modules/chartjs-chart-banded', name), 'utf8');
  const node = (...args: string[]) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: project, encoding: 'utf8' });
    return { status, output: stdout + stderr };
  };

  beforeAll(() => {
    project = mkdtempSync(join(tmpdir(), 'banded-project-'));
    execFileSync(process.execPath, [join(library, 'scripts/pack.mjs'), project]);
    const [tarball] = readdirSync(project);
    writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
    // Chart.js is copied in afterwards, so that npm needs no registry.
    const flags = ['--offline', '--legacy-peer-deps', '--no-audit', '--no-fund', '--prefix', project];
    execFileSync('npm', ['install', ...flags, `./${tarball}`], { cwd: project });
    for (const name of ['chart.js', '@kurkle/color']) {
      cpSync(join(modules, name), join(project, 'node_modules', name), { recursive: true, dereference: true });
    }
    const [, example] = /```js\n(.*?)```/s.exec(installed('README.md'))!;
    writeFileSync(join(project, 'example.ts'), `const canvas = document.createElement('canvas');\n${example}`);
  }, 120_000);
  afterAll(() => rmSync(project, { recursive: true, force: true }));

  it('is under 3 kB gzipped, and imports chart.js alone', () => {
    const code = installed('index.js');
    expect(gzipSync(code, { level: 9 }).length).toBeLessThan(3000);
    expect(code.match(/(?<=from|import)"[^"]+"/g)).toEqual(['"chart.js"']);
  });

  it('changes nothing in Chart.js on import', () => {
    const script = `import { defaults, LineController, LineElement, registry } from 'chart.js';
      import { deepStrictEqual, throws } from 'node:assert';
      const state = () => [
        JSON.stringify([defaults, LineController.overrides]),
        ...[LineController, LineElement].map((type) => Object.getOwnPropertyDescriptors(type.prototype)),
      ];
      const before = state();
      const library = await import('chartjs-chart-banded');
      deepStrictEqual(state(), before);
      throws(() => registry.getController('bandedLine'), /not a registered controller/);
      console.log(Object.keys(library).join());`;
    const exported = 'BandedLineController,bandLegendLabels,bandOffsets\n';
    expect(node('--input-type=module', '--eval', script)).toEqual({ status: 0, output: exported });
  });

  it('has types that check bands', () => {
    writeFileSync(join(project, 'checks.ts'), TYPE_CHECKS);
    const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext', '--target', 'es2022'];
    const tsc = join(modules, 'typescript/bin/tsc');
    expect(node(tsc, ...flags, 'checks.ts', 'example.ts')).toEqual({ status: 0, output: '' });
  });

  describeInBrowser('in a browser', () => {
    it('draws the README’s example', async () => {
      const contents = `import './example.ts';
        import { Chart } from 'chart.js';
        const [chart] = Object.values(Chart.instances);
        chart.stop().resize(600, 400);
        chart.update('none');
        const { x, y } = chart.scales;
        const pixelAt = (value) => chart.ctx.getImageData(x.getPixelForValue(2) + 3, y.getPixelForValue(value), 1, 1).data;
        window.seen = [2300, 3300, 4300].map((value) => [...pixelAt(value)]);`;
      const { outputFiles } = buildSync({
        stdin: { contents, resolveDir: project },
        absWorkingDir: project,
        bundle: true,
        write: false,
      });
      const browser = await launchBrowser();
      try {
        const page = await browser.newPage();
        await page.addScriptTag({ content: outputFiles[0]!.text });
        const seeThrough = (...rgb: number[]) => [...rgb, 0.3 * 255].map((level) => expect.closeTo(level, -1));
        expect(await page.evaluate('seen')).toEqual([
          seeThrough(0, 128, 0),
          seeThrough(255, 165, 0),
          seeThrough(255, 0, 0),
        ]);
      } finally {
        await browser.close();
      }
    });
  });
});
