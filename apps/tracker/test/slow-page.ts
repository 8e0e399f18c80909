import type { Page } from 'playwright-core';

const SLOW_CLICK_MS = 120;

/** A page with a plain cause for each vital: a large heading, a block that is pushed down, and a slow button. */
export const SLOW_PAGE = `
  <button id="slow" onclick="for (const end = performance.now() + ${SLOW_CLICK_MS}; performance.now() < end; );">Buy</button>
  <div id="banner"></div>
  <main id="content" style="height: 300px"><h1 id="hero" style="font-size: 60px">Fresh from the harbour</h1></main>`;

const entry = (type: string, test = 'true') => `new Promise((resolve) =>
  new PerformanceObserver((list) => list.getEntries().some((entry) => ${test}) && resolve())
    .observe({ type: '${type}', buffered: true }))`;

/** Makes the shift and the click happen, and waits until the browser has measured each. */
export async function useSlowPage(page: Page) {
  await page.waitForFunction('tidemark.measuring');
  await page.evaluate(entry('largest-contentful-paint'));
  await page.evaluate(`banner.style.height = '200px'; ${entry('layout-shift')}`);
  await page.click('#slow');
  await page.evaluate(entry('event', `entry.name === 'click'`));
}
