import { DESKTOP_AGENT, launchBrowser } from '@tidemark/testing';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Page } from 'playwright-core';

/** Serves `html` at every path of a new origin on localhost, for a page of Chromium to visit. */
export async function withSite(html: string, visit: (page: Page, origin: string) => Promise<void>) {
  const server = createServer((_, response) => response.writeHead(200, { 'content-type': 'text/html' }).end(html));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage({ userAgent: DESKTOP_AGENT });
    await visit(page, `http://localhost:${(server.address() as AddressInfo).port}`);
  } finally {
    await browser.close();
    server.close();
  }
}
