import type { Client } from '@tidemark/dto';

const namesFrom = (table: Record<string, string[]>): Map<string, string> =>
  new Map(Object.entries(table).flatMap(([ours, theirs]) => theirs.map((name) => [name, ours])));

// Umami stores the names of the detect-browser package. Ours are those that the collector gives the same clients.
const BROWSERS = namesFrom({
  'Amazon Silk': ['silk'],
  'Android Browser': ['android'],
  BlackBerry: ['bb10'],
  Chrome: ['chrome', 'crios', 'chromium-webview'],
  Edge: ['edge', 'edge-chromium', 'edge-ios'],
  Facebook: ['facebook'],
  Firefox: ['firefox', 'fxios'],
  Instagram: ['instagram'],
  'Internet Explorer': ['ie'],
  Miui: ['miui'],
  Opera: ['opera', 'opera-mini'],
  Safari: ['safari', 'ios', 'ios-webview'],
  'Samsung Internet': ['samsung'],
  'Yandex Browser': ['yandexbrowser'],
});

const SYSTEMS = namesFrom({
  Android: ['android os', 'amazon os'],
  BlackBerry: ['blackberry os'],
  ChromeOS: ['chrome os'],
  macOS: ['mac os'],
  'Windows Phone': ['windows mobile'],
});

const DEVICES = namesFrom({ desktop: ['laptop'], tv: ['smarttv'] });

export function clientFromUmami({ browser, os, device }: Client): Client {
  return {
    browser: browser && (BROWSERS.get(browser.toLowerCase()) ?? browser),
    os: os && (SYSTEMS.get(os.toLowerCase()) ?? (/^windows/i.test(os) ? 'Windows' : os)),
    device: device && (DEVICES.get(device.toLowerCase()) ?? device),
  };
}
