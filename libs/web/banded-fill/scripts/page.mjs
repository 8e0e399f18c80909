import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import programs from '../../../../tools/setup/programs.cjs';

/** Runs `work` on a Chromium page that has `Chart`, with the controller registered, and `bandOffsets` as globals. */
export async function withPage(pageOptions, work) {
  const executablePath = programs.findChromium();
  if (!executablePath) throw new Error('Found no Chromium or Chrome on PATH or in CHROMIUM.');
  const contents = `import Chart from 'chart.js/auto';
    import { BandedLineController, bandOffsets } from '../src';
    Chart.register(BandedLineController);
    Object.assign(window, { Chart, bandOffsets });`;
  const script = await build({ stdin: { contents, resolveDir: import.meta.dirname }, bundle: true, write: false });
  const browser = await chromium.launch({ executablePath });
  try {
    const page = await browser.newPage(pageOptions);
    await page.addScriptTag({ content: script.outputFiles[0].text });
    return await work(page);
  } finally {
    await browser.close();
  }
}
