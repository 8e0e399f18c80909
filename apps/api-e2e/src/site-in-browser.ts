import { DESKTOP_AGENT, launchBrowser } from '@tidemark/testing';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Page } from 'playwright-core';

/** Serves `html` at every path of a new origin on localhost, for a page of Chromium to visit. */
export async function withSite(html: string, visit: (page: Page, origin: string) => Promise<void>) {
  const server = createServer((_, response) => response.writeHead(200, { 'content-type': 'text/html' }).end(html));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  // For the whole browser, since a page's own user agent no longer holds for the beacon that it sends as it goes.
  const browser = await launchBrowser({ args: [`--user-agent=${DESKTOP_AGENT}`] });
  try {
    const page = await browser.newPage();
    await visit(page, `http://localhost:${(server.address() as AddressInfo).port}`);
  } finally {
    await browser.close();
    server.close();
  }
}
