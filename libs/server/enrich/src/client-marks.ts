// What a user agent shows that Bowser does not read. In each list the first match wins.

export type Marks = readonly (readonly [name: string, mark: RegExp])[];

/** Apps and browsers that Bowser takes for the Chrome or Safari that they are built on. */
export const DERIVED_BROWSERS: Marks = [
  ['Instagram', /\bInstagram \d/],
  ['Threads', /\bBarcelona \d/],
  ['Facebook', /\bFB(?:AN|AV|_IAB)\//],
  ['TikTok', /musical_ly|\btrill_|BytedanceWebview/],
  ['LinkedIn', /\[LinkedInApp\]/],
  ['Snapchat', /\bSnapchat\//],
  ['Pinterest', /\[Pinterest\//],
  ['LINE', /\bLine\/\d/],
  ['Google App', /\bGSA\/\d/],
  ['Twitter', /\bTwitter(?: for iP|Android)/],
  ['Opera', /\bOPX\/\d/],
  ['Huawei Browser', /\bHuaweiBrowser\//],
  ['DuckDuckGo', /\bDuckDuckGo\/\d/],
  ['Ecosia', /\(Ecosia /],
  ['Brave', /\bBrave(?:\/|$)/],
  ['Meta Quest Browser', /\bOculusBrowser\//],
];

/** What is left of apps that do not name themselves. On iOS, they lack Safari's own token. */
export const WEB_VIEWS: Marks = [
  ['Android WebView', /; wv\)/],
  ['iOS WebView', /\(iP(?:hone|ad|od)(?!.*Safari\/).*Mobile\//],
];

export const OTHER_SYSTEMS: Marks = [
  ['FreeBSD', /\bFreeBSD\b/],
  ['OpenBSD', /\bOpenBSD\b/],
  ['NetBSD', /\bNetBSD\b/],
  ['PlayStation', /\bPlayStation\b/],
];

/** Consoles count as televisions. AFT begins the model name of each Fire TV. */
export const TELEVISION = /\b(?:Android ?TV|Google ?TV|BRAVIA|CrKey|AFT[A-Z]\w*|PlayStation|Xbox)\b/;

/** An iPad asks for desktop pages as a Mac. Only the browsers that name their iOS build give it away. */
export const IPAD_AS_MAC = /\(Macintosh.*(?:CriOS|FxiOS|EdgiOS)\//;
