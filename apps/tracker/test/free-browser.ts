import { chromiumPath } from '@tidemark/testing';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const FLAGS = [
  '--headless',
  '--no-sandbox',
  '--no-first-run',
  '--disable-dev-shm-usage',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-extensions',
  '--password-store=basic',
  '--use-mock-keychain',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1',
  '--remote-debugging-port=0',
];

/** A Chromium with no debugger on its pages. Under Playwright a page is never hidden, and a prerender may stall. */
export async function launchFreeBrowser() {
  const profile = mkdtempSync(join(tmpdir(), 'tidemark-chromium-'));
  const browser = spawn(chromiumPath(), [...FLAGS, `--user-data-dir=${profile}`, 'about:blank'], {
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const host = await new Promise<string>((resolve, reject) => {
    let printed = '';
    browser.stderr.on('data', (text) => {
      const host = /DevTools listening on ws:..([^/]+)\//.exec((printed += text))?.[1];
      if (host) resolve(host);
    });
    browser.once('error', reject).once('exit', () => reject(new Error(`Chromium did not start: ${printed}`)));
  });
  const command = async (path: string) => (await fetch(`http://${host}/json/${path}`, { method: 'PUT' })).text();

  return {
    async openTab(url: string) {
      const { id } = JSON.parse(await command(`new?${url}`));
      return { show: () => command(`activate/${id}`), close: () => command(`close/${id}`) };
    },

    async close() {
      browser.kill();
      await once(browser, 'close');
      rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}
