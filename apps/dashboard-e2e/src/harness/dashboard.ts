import { DESKTOP_AGENT, Install, launchBrowser, PASSWORD } from '@tidemark/testing';
import type { Browser, BrowserContext, BrowserContextOptions, Page } from 'playwright-core';
import { settled } from './reading';

export const ADMIN = 'admin@shop.example';

export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

const USUAL_BROWSER: BrowserContextOptions = {
  viewport: { width: 1360, height: 900 },
  locale: 'en-GB',
  // Far from the zone of every site and of the server.
  timezoneId: 'Pacific/Honolulu',
  reducedMotion: 'reduce',
};

/** Sends the admin's email and a password through the form that is open. */
export async function signIn(page: Page, password = PASSWORD) {
  await page.getByLabel('Email').fill(ADMIN);
  await page.getByLabel('Password').fill(password);
  await page.keyboard.press('Enter');
}

/** `as` is the email of who is signed in, or null for nobody. */
type Visitor = BrowserContextOptions & { as?: string | null };

/**
 * Gives a suite a running install, filled by `prepare`, with an admin unless told otherwise.
 * A test fails if one of its pages writes to the console, throws, or asks another host for anything.
 */
export function useDashboard(prepare?: (install: Install) => Promise<unknown>, { withAdmin = true } = {}) {
  let browser: Browser;
  let contexts: BrowserContext[] = [];
  let problems: string[] = [];
  let expected: RegExp[] = [];
  const cookies = new Map<string, string>();

  const dashboard = {
    install: undefined as unknown as Install,

    /** A blank tab in a browser of its own. Paths are relative to the server. */
    async newPage({ as = ADMIN, ...options }: Visitor = {}): Promise<Page> {
      const { origin } = dashboard.install;
      const context = await browser.newContext({ ...USUAL_BROWSER, baseURL: origin, ...options });
      contexts.push(context);
      context.setDefaultTimeout(15_000);
      context.on('console', (message) => problems.push(`${message.type()}: ${message.text()}`));
      context.on('weberror', (error) => problems.push(`uncaught: ${error.error().message}`));
      context.on('request', (request) => {
        const { protocol, hostname } = new URL(request.url());
        if (protocol.startsWith('http') && !['127.0.0.1', 'localhost'].includes(hostname))
          problems.push(`asked for ${request.url()}`);
      });
      if (as) {
        if (!cookies.has(as)) cookies.set(as, (await dashboard.install.signIn(as)).cookie);
        const [name, value] = cookies.get(as)!.split('=');
        await context.addCookies([{ name, value, url: origin }]);
      }
      return context.newPage();
    },

    /** Opens a path, and waits for its figures. */
    async open(path: string, visitor?: Visitor): Promise<Page> {
      const page = await dashboard.newPage(visitor);
      await page.goto(path);
      await settled(page);
      return page;
    },

    /** Lets this test's pages say this in the console. */
    expectInConsole(pattern: RegExp) {
      expected.push(pattern);
    },
  };

  beforeAll(async () => {
    const install = (dashboard.install = new Install());
    // A context's own user agent does not reach a beacon from a page that is being left, which would count as a bot's.
    browser = await launchBrowser({ args: [`--user-agent=${DESKTOP_AGENT}`] });
    if (withAdmin) await install.addUser(ADMIN, 'admin', '--name', 'Admin');
    await prepare?.(install);
    await install.start();
  }, 180_000);

  afterEach(async () => {
    const unexpected = problems.filter((problem) => !expected.some((pattern) => pattern.test(problem)));
    await Promise.all(contexts.map((context) => context.close()));
    [contexts, problems, expected] = [[], [], []];
    expect(unexpected).toEqual([]);
  });

  afterAll(() => Promise.all([browser?.close(), dashboard.install.dispose()]));

  return dashboard;
}
