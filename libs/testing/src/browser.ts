import type { Browser, LaunchOptions } from 'playwright-core';
import { findChromium } from '../../../tools/setup/programs.cjs';

/** Headless Chromium's own user agent is a bot's, which the collector drops. */
export const DESKTOP_AGENT =
  'Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36';

/** Chromium heeds only the last such list, so this one repeats what matters of Playwright's. */
const DISABLED_FEATURES = [
  // Each window would load the address bar's two pop-ups, which costs more than most tests do.
  ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup'],
  // These call out to the network.
  ['AimEnabled', 'MediaRouter', 'NetworkTimeServiceQuerying', 'OptimizationHints', 'PreconnectToSearch'],
  // These get in the way of automation.
  ['AvoidUnnecessaryBeforeUnloadCheckSync', 'DestroyProfileOnBrowserClose', 'HttpsUpgrades', 'PaintHolding'],
].flat();

const executablePath = findChromium();

/** Skips only after `npm test` has told the user what to install. */
export const describeInBrowser = process.env.SKIP_BROWSER_TESTS ? describe.skip : describe;

export function chromiumPath(): string {
  if (!executablePath) throw new Error('Found no Chromium or Chrome on PATH or in CHROMIUM.');
  return executablePath;
}

export async function launchBrowser(options: LaunchOptions = {}): Promise<Browser> {
  const { chromium } = await import('playwright-core');
  const args = [`--disable-features=${DISABLED_FEATURES.join(',')}`, ...(options.args ?? [])];
  return chromium.launch({ executablePath: chromiumPath(), ...options, args });
}
