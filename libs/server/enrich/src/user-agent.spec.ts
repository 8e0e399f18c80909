import { describeClient, isBot } from './user-agent';

const blink = (platform: string, rest = 'Safari/537.36') =>
  `Mozilla/5.0 (${platform}) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 ${rest}`;
const webkit = (platform: string, rest: string) =>
  `Mozilla/5.0 (${platform}) AppleWebKit/605.1.15 (KHTML, like Gecko) ${rest}`;
const WINDOWS = 'Windows NT 10.0; Win64; x64';
const MAC = 'Macintosh; Intel Mac OS X 10_15_7';
const IPHONE = 'iPhone; CPU iPhone OS 18_6 like Mac OS X';
const IPAD = 'iPad; CPU OS 18_6 like Mac OS X';
const ANDROID = 'Linux; Android 10; K';
const WEB_VIEW = 'Linux; Android 15; Pixel 9 Build/AP4A.250105.002; wv';

describe('user agents', () => {
  it.each([
    ['Chrome', 'Windows', 'desktop', blink(WINDOWS)],
    ['Edge', 'Windows', 'desktop', blink(WINDOWS, 'Safari/537.36 Edg/140.0.0.0')],
    ['Opera', 'macOS', 'desktop', blink(MAC, 'Safari/537.36 OPR/122.0.0.0')],
    ['Chrome', 'ChromeOS', 'desktop', blink('X11; CrOS x86_64 14541.0.0')],
    ['Firefox', 'Linux', 'desktop', 'Mozilla/5.0 (X11; Ubuntu; Linux x86_64; rv:143.0) Gecko/20100101 Firefox/143.0'],
    ['Safari', 'macOS', 'desktop', webkit(MAC, 'Version/26.0 Safari/605.1.15')],
    ['Safari', 'iOS', 'mobile', webkit(IPHONE, 'Version/26.0 Mobile/15E148 Safari/604.1')],
    ['Safari', 'iOS', 'tablet', webkit(IPAD, 'Version/18.6 Mobile/15E148 Safari/604.1')],
    ['Chrome', 'iOS', 'mobile', webkit(IPHONE, 'CriOS/140.0.7339.101 Mobile/15E148 Safari/604.1')],
    ['Chrome', 'iOS', 'tablet', webkit(IPAD, 'CriOS/140.0.7339.101 Mobile/15E148 Safari/604.1')],
    ['Chrome', 'iOS', 'tablet', webkit(MAC, 'CriOS/140 Version/11.1.1 Safari/605.1.15')],
    ['Firefox', 'iOS', 'mobile', webkit(IPHONE, 'FxiOS/143.0 Mobile/15E148 Safari/605.1.15')],
    ['Edge', 'iOS', 'mobile', webkit(IPHONE, 'EdgiOS/140.0.3485.54 Version/18.0 Mobile/15E148 Safari/604.1')],
    ['Opera', 'iOS', 'mobile', webkit(IPHONE, 'Version/18.6 Mobile/15E148 Safari/604.1 OPT/5.4.0')],
    ['Chrome', 'Android', 'mobile', blink(ANDROID, 'Mobile Safari/537.36')],
    ['Chrome', 'Android', 'tablet', blink(ANDROID)],
    ['Edge', 'Android', 'mobile', blink(ANDROID, 'Mobile Safari/537.36 EdgA/140.0.0.0')],
    ['Firefox', 'Android', 'mobile', 'Mozilla/5.0 (Android 15; Mobile; rv:143.0) Gecko/143.0 Firefox/143.0'],
    ['Firefox', 'Android', 'tablet', 'Mozilla/5.0 (Android 15; Tablet; rv:143.0) Gecko/143.0 Firefox/143.0'],
    ['Samsung Internet', 'Android', 'mobile', blink(ANDROID, 'SamsungBrowser/28.0 Mobile Safari/537.36')],
    ['Facebook', 'Android', 'mobile', blink(WEB_VIEW, 'Mobile Safari/537.36 [FB_IAB/FB4A;FBAV/520.0.0.40.70;]')],
    ['Facebook', 'iOS', 'mobile', webkit(IPHONE, 'Mobile/22G86 [FBAN/FBIOS;FBAV/520.0.0.38.101;FBDV/iPhone16,2]')],
    [
      'Instagram',
      'iOS',
      'mobile',
      webkit(IPHONE, 'Mobile/22G86 Instagram 390.0.0.28.85 (iPhone16,2; iOS 18_6; en_US)'),
    ],
    [
      'Instagram',
      'Android',
      'mobile',
      blink(
        WEB_VIEW,
        'Mobile Safari/537.36 Instagram 390.0.0.43.81 Android (35/15; 420dpi; 1080x2424; Google/google; Pixel 9; tokay; en_US)',
      ),
    ],
    ['TikTok', 'Android', 'mobile', blink(WEB_VIEW, 'Mobile Safari/537.36 musical_ly_2024 BytedanceWebview/d8a21c6')],
    ['LinkedIn', 'iOS', 'mobile', webkit(IPHONE, 'Mobile/15E148 [LinkedInApp]/9.31.1')],
    ['Google App', 'iOS', 'mobile', webkit(IPHONE, 'GSA/380.0.788317806 Mobile/15E148 Safari/604.1')],
    ['DuckDuckGo', 'iOS', 'mobile', webkit(IPHONE, 'Version/18.6 Mobile/15E148 Safari/604.1 Ddg/18.6')],
    ['DuckDuckGo', 'Android', 'mobile', blink(ANDROID, 'Mobile DuckDuckGo/5 Safari/537.36')],
    ['Huawei Browser', 'Android', 'mobile', blink(ANDROID, 'HuaweiBrowser/15.0.4.312 Mobile Safari/537.36')],
    ['Opera', 'Android', 'mobile', blink(ANDROID, 'Mobile Safari/537.36 OPX/2.9')],
    ['Android WebView', 'Android', 'mobile', blink(WEB_VIEW, 'Mobile Safari/537.36')],
    ['WeChat', 'Android', 'mobile', blink(WEB_VIEW, 'Mobile Safari/537.36 MicroMessenger/8.0.49')],
    ['iOS WebView', 'iOS', 'mobile', webkit(IPHONE, 'Mobile/15E148')],
    ['Chrome', 'FreeBSD', 'desktop', blink('X11; FreeBSD amd64')],
    ['Chrome', 'Android', 'tv', blink('Linux; Android 12; BRAVIA 4K VH2')],
    ['Safari', 'PlayStation', 'tv', webkit('PlayStation; PlayStation 5/2.26', 'Version/13.0 Safari/605.1.15')],
  ])('knows %s on %s, %s', (browser, os, device, userAgent) => {
    expect(describeClient(userAgent)).toEqual({ browser, os, device });
    expect(isBot(userAgent)).toBe(false);
  });

  it.each([
    '',
    '-',
    ' ',
    'curl/8.5.0',
    'Mozilla/5.0 (compatible; bingbot/2.0)',
    blink(WINDOWS).replace('Chrome', 'HeadlessChrome'),
  ])('takes "%s" for a bot', (userAgent) => expect(isBot(userAgent)).toBe(true));

  it.each(['', '-', '<b>Mine</b>/1.0 (unheard of)', 'x/'.repeat(50_000)])('makes up no names (%#)', (userAgent) => {
    expect(describeClient(userAgent)).toEqual({});
  });
});
