import { DESKTOP_AGENT, launchBrowser } from '@tidemark/testing';
import type { Browser, Page } from 'playwright-core';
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

    /** A tab out of Playwright's reach, since pages under its control are never hidden or prerendered. */
    async openFreeTab(path: string) {
      const session = await visit.browser.newBrowserCDPSession();
      const { targetId } = await session.send('Target.createTarget', { url: visit.site.origin + path });
      const close = () => session.send('Target.closeTarget', { targetId });
      return { close, show: () => session.send('Target.activateTarget', { targetId }) };
    },
  };
  let settled = 0;

  beforeAll(async () => {
    visit.browser = await launchBrowser({ ignoreDefaultArgs: ['--disable-back-forward-cache'] });
  });
  afterAll(() => visit.browser.close());

  beforeEach(async () => {
    visit.site = await new Recorder().start();
    visit.page = await visit.browser.newPage({ userAgent: DESKTOP_AGENT });
    visit.pageErrors = [];
    visit.page.on('pageerror', (error) => visit.pageErrors.push(error.message));
  });
  afterEach(async () => {
    await visit.page.close();
    visit.site.stop();
    expect(visit.pageErrors.filter((message) => !/planned/.test(message))).toEqual([]);
  });

  return visit;
}
