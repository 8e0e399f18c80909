import { setTimeout as sleep } from 'node:timers/promises';
import { findChromium } from '../setup/programs.cjs';
import { dayAgo } from './traffic.mjs';

const PAGES = ['overview', 'sessions', 'performance', 'errors', 'impact', 'events'];
/** A page has finished once it has asked for nothing for this long. */
const QUIET_MS = 1000;

/** Times whole pages of the dashboard in Chromium, from the address to the last answer, for a year of desktops. */
export async function benchPages({ origin, cookie }) {
  const executablePath = findChromium();
  if (!executablePath) return console.log('pages: left out, since Chromium was not found');
  const browser = await (await import('playwright-core')).chromium.launch({ executablePath });
  try {
    const page = await browser.newPage({ viewport: { width: 1400, height: 3000 } });
    const [name, value] = cookie.split('=');
    await page.context().addCookies([{ name, value, url: origin }]);
    const open = new Set();
    let answeredAt = 0;
    page.on('request', (request) => request.url().endsWith('/graphql') && open.add(request));
    for (const event of ['requestfinished', 'requestfailed']) {
      page.on(event, (request) => open.delete(request) && (answeredAt = performance.now()));
    }
    const load = async (path) => {
      const began = (answeredAt = performance.now());
      await page.goto(`${origin}/${path}`);
      while (open.size > 0 || performance.now() - answeredAt < QUIET_MS) await sleep(50);
      return Math.round(answeredAt - began);
    };
    // Fills the browser's cache of scripts.
    await load('overview');
    for (const path of PAGES) {
      console.log(
        `the page ${path}: ${await load(`${path}?from=${dayAgo(359)}&to=${dayAgo(0)}&filter=device:is:desktop`)} ms`,
      );
    }
  } finally {
    await browser.close();
  }
}
