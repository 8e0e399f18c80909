import type { Client } from '@tidemark/dto';
import Bowser from 'bowser';
import { isbot } from 'isbot';
import { remember } from './remember';

const MAX_LENGTH = 512;

/** Apps that show pages in a web view, which would pass for Chrome or Safari. */
const APPS: readonly (readonly [name: string, mark: RegExp])[] = [
  ['Instagram', /\bInstagram \d/],
  ['Threads', /\bBarcelona \d/],
  ['Facebook', /\bFB(?:AN|AV|_IAB)\//],
  ['TikTok', /musical_ly|\btrill_|BytedanceWebview/],
  ['LinkedIn', /\[LinkedInApp\]/],
  ['Snapchat', /\bSnapchat\//],
  ['Pinterest', /\[Pinterest\//],
  ['LINE', /\bLine\/\d/],
  ['Google App', /\bGSA\/\d/],
];

/** An iPad asks for desktop pages as a Mac. Only the browsers that name their iOS build give it away. */
const IPAD_AS_MAC = /\(Macintosh.*(?:CriOS|FxiOS|EdgiOS)\//;

const RENAMED = new Map([
  ['Microsoft Edge', 'Edge'],
  ['Samsung Internet for Android', 'Samsung Internet'],
  ['Focus', 'Firefox Focus'],
  ['Opera Touch', 'Opera'],
  ['Chrome OS', 'ChromeOS'],
]);

// For a browser that it does not know, Bowser makes a name out of the user agent's own text.
const BROWSERS = new Set<string>([...Object.values(Bowser.BROWSER_MAP), 'Opera Touch', 'Miui']);
const DEVICES = new Set(['desktop', 'mobile', 'tablet', 'tv']);

function plainName(name: string | undefined): string | undefined {
  return name ? (RENAMED.get(name) ?? name) : undefined;
}

function browserOf(userAgent: string, parsedName = ''): string | undefined {
  const app = APPS.find(([, mark]) => mark.test(userAgent));
  if (app) return app[0];
  return BROWSERS.has(parsedName) ? plainName(parsedName) : undefined;
}

function deviceOf(userAgent: string, os: string | undefined, parsedType = ''): string | undefined {
  // Android's browsers say "Mobile" on phones alone, whatever the maker's name suggests.
  if (os === 'Android' && parsedType === 'mobile' && /Chrome\//.test(userAgent) && !/Mobi/.test(userAgent))
    return 'tablet';
  if (DEVICES.has(parsedType)) return parsedType;
  return os === 'ChromeOS' ? 'desktop' : undefined;
}

export const isBot: (userAgent: string) => boolean = remember(MAX_LENGTH, (text) => {
  const userAgent = text.trim();
  return userAgent === '' || userAgent === '-' || isbot(userAgent);
});

/** The result is shared between calls, and frozen. */
export const describeClient: (userAgent: string) => Client = remember<Client>(MAX_LENGTH, (userAgent) => {
  if (!userAgent) return Object.freeze({});
  const parser = Bowser.getParser(userAgent, true);
  const isIpad = IPAD_AS_MAC.test(userAgent);
  const os = isIpad ? 'iOS' : plainName(parser.getOSName());
  return Object.freeze({
    browser: browserOf(userAgent, parser.getBrowserName()),
    os,
    device: isIpad ? 'tablet' : deviceOf(userAgent, os, parser.getPlatformType()),
  });
});
