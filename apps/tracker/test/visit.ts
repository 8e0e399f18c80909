import { DESKTOP_AGENT, launchBrowser } from '@tidemark/testing';
import type { Browser, BrowserContext, Page } from 'playwright-core';
import { Recorder } from './recorder';

export const tag = (attributes = '', src = '/tracker.js') =>
  `<script defer src="${src}" data-site="shop.example" ${attributes}></script>`;

/** Gives each test of a suite a fresh page and recorder, and fails it if the page sees an error that it did not expect. */
export function useVisit() {
  const visit = {
    browser: undefined as unknown as Browser,
    page: undefined as unknown as Page,
    site: undefined as unknown as Recorder,
    pageErrors: [] as string[],

    async open(html: string, path = '/') {
      visit.site.page(new URL(path, visit.site.origin).pathname, html);
      await visit.page.goto(visit.site.origin + path);
    },

    /** The page's timers fire only when the test runs the clock. */
    async openWithStillClock(html: string) {
      await visit.page.clock.install({ time: 0 });
      await visit.page.clock.pauseAt(60_000);
      // The clock is the whole context's, and cannot be taken out again.
      context = undefined;
      await visit.open(html);
    },

    /** Runs code as one of the page's own scripts. */
    async run(code: string) {
      await visit.page.addScriptTag({ content: `{${code}}` });
    },

    /** Waits for an event that is sent after all others, so that a test can tell what was not sent. */
    async settle() {
      const name = `settled ${++settled}`;
      await visit.page.evaluate(`tidemark.track('${name}')`);
      await visit.site.until(() => visit.site.events().some((event) => event.name === name));
    },

    customEvents() {
      const events = visit.site.events('custom').filter(({ name }) => !name.startsWith('settled'));
      return events.map(({ name, props }) => [name, props]);
    },

    async leave() {
      await visit.page.goto(`${visit.site.origin}/elsewhere`);
      await visit.site.first('leave');
    },

    /** Resolves once the tracker has told the console this. */
    explanation(text: string) {
      return visit.page.waitForEvent(
        'console',
        (message) => message.text().startsWith('Tidemark:') && message.text().includes(text),
      );
    },
  };
  let settled = 0;
  let context: BrowserContext | undefined;

  beforeAll(async () => {
    visit.browser = await launchBrowser();
  });
  afterAll(() => visit.browser.close());

  beforeEach(async () => {
    visit.site = await new Recorder().start();
    // A new context costs more than most tests do. Each site has its own port, and so its own storage.
    context ??= await visit.browser.newContext({ userAgent: DESKTOP_AGENT });
    visit.page = await context.newPage();
    visit.pageErrors = [];
    visit.page.on('pageerror', (error) => visit.pageErrors.push(error.message));
  });
  afterEach(async () => {
    await (context ? visit.page : visit.page.context()).close();
    visit.site.stop();
    expect(visit.pageErrors.filter((message) => !/planned/.test(message))).toEqual([]);
  });

  return visit;
}
