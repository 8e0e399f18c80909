import { launchBrowser } from '@tidemark/testing';
import { buildSync } from 'esbuild';
import { join } from 'node:path';
import type { Browser, JSHandle, Page } from 'playwright-core';
import type { Helpers } from './page';

export const [GREEN, AMBER, RED, BLUE, CLEAR] = ['#00a000', '#f0a000', '#dc0000', '#0050dc', '#00000000'];

/** What `compare` returns when all of three bands are right. */
export const EXACT = { colors: 3, wrongColor: 0, wrongShape: 0 };

export const bundle = (contents: string) =>
  buildSync({ stdin: { contents, resolveDir: __dirname }, bundle: true, write: false }).outputFiles[0]!.text;

/** Opens one page for a suite. `run` calls a function inside it, with the helpers of page.ts. */
export function usePage(prepare?: (page: Page) => Promise<void>) {
  let browser: Browser;
  let page: Page;
  let helpers: JSHandle<Helpers>;
  let uncaught: Error[] = [];

  beforeAll(async () => {
    browser = await launchBrowser();
    page = await browser.newPage();
    page.on('pageerror', (error) => uncaught.push(error));
    await prepare?.(page);
    await page.addScriptTag({ content: bundle(`import ${JSON.stringify(join(__dirname, 'page.ts'))}`) });
    helpers = await page.evaluateHandle('helpers');
  });
  afterEach(async () => {
    const errors = uncaught;
    uncaught = [];
    await helpers.evaluate(({ Chart }) => {
      Object.values<any>(Chart.instances).forEach((chart) => chart.destroy());
      document.body.replaceChildren();
    });
    expect(errors).toEqual([]);
  });
  afterAll(() => browser.close());

  return {
    page: () => page,
    run: <Result>(work: (helpers: Helpers, argument: any) => Result, argument?: unknown) =>
      helpers.evaluate(work, argument) as Promise<Awaited<Result>>,
  };
}
