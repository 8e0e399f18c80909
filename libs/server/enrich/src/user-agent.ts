import type { Client } from '@tidemark/dto';
import Bowser from 'bowser';
import { isbot } from 'isbot';
import { DERIVED_BROWSERS, IPAD_AS_MAC, type Marks, OTHER_SYSTEMS, TELEVISION, WEB_VIEWS } from './client-marks';
import { remember } from './remember';

const MAX_LENGTH = 512;

const RENAMED = new Map([
  ['Microsoft Edge', 'Edge'],
  ['Samsung Internet for Android', 'Samsung Internet'],
  ['Focus', 'Firefox Focus'],
  ['Opera Touch', 'Opera'],
  ['Miui', 'Mi Browser'],
  ['NAVER Whale Browser', 'Whale'],
  ['Chrome OS', 'ChromeOS'],
]);

// For a browser that it does not know, Bowser makes a name out of the user agent's own text.
const BROWSERS = new Set<string>([...Object.values(Bowser.BROWSER_MAP), 'Opera Touch', 'Miui']);
const DEVICES = new Set(['desktop', 'mobile', 'tablet', 'tv']);

function plainName(name: string | undefined): string | undefined {
  return name ? (RENAMED.get(name) ?? name) : undefined;
}

const markedAs = (marks: Marks, userAgent: string): string | undefined =>
  marks.find(([, mark]) => mark.test(userAgent))?.[0];

function browserOf(userAgent: string, parsedName = ''): string | undefined {
  const name = markedAs(DERIVED_BROWSERS, userAgent) ?? (BROWSERS.has(parsedName) ? plainName(parsedName) : undefined);
  return name === 'Chrome' || name === 'Safari' ? (markedAs(WEB_VIEWS, userAgent) ?? name) : name;
}

function deviceOf(userAgent: string, os: string | undefined, parsedType = ''): string | undefined {
  if (TELEVISION.test(userAgent)) return 'tv';
  // Android's browsers say "Mobile" on phones alone, whatever the maker's name suggests.
  if (os === 'Android' && parsedType === 'mobile' && /Chrome\//.test(userAgent) && !/Mobi/.test(userAgent))
    return 'tablet';
  if (DEVICES.has(parsedType)) return parsedType;
  return userAgent.includes('(X11;') ? 'desktop' : undefined;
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
  const os = isIpad ? 'iOS' : (plainName(parser.getOSName()) ?? markedAs(OTHER_SYSTEMS, userAgent));
  return Object.freeze({
    browser: browserOf(userAgent, parser.getBrowserName()),
    os,
    device: isIpad ? 'tablet' : deviceOf(userAgent, os, parser.getPlatformType()),
  });
});
