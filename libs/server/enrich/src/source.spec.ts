import { attributeSource } from './source';

describe('attributeSource', () => {
  it.each([
    ['https://www.google.co.jp/', 'Google', 'Organic Search'],
    ['https://cn.bing.com/', 'Bing', 'Organic Search'],
    ['https://r.search.yahoo.com/x', 'Yahoo!', 'Organic Search'],
    ['https://www.bing.com/images/search', 'Bing Images', 'Organic Search'],
    ['android-app://com.google.android.googlequicksearchbox/', 'Google', 'Organic Search'],
    ['android-app://com.google.android.gm/', 'Gmail', 'Email'],
    ['android-app://com.Slack', 'Slack', 'Social'],
    ['android-app://org.example.reader', 'org.example.reader', 'Referral'],
    ['https://docs.google.com/document', 'docs.google.com', 'Referral'],
    ['https://gemini.google.com/app', 'Gemini', 'AI Assistant'],
    ['https://www.perplexity.ai/', 'Perplexity', 'AI Assistant'],
    ['https://old.reddit.com/r/webdev/', 'Reddit', 'Social'],
    ['https://m.youtube.com/', 'YouTube', 'Video'],
    ['https://webmail.college.example/', 'webmail.college.example', 'Email'],
    ['https://lightmailer-eu.gmx.nl/', 'GMX', 'Email'],
    ['https://deref-web-03.de/', 'Web.de', 'Email'],
    ['https://suche.ionos.at/', 'Ionos', 'Organic Search'],
    ['https://hilfe.ionos.at/', 'hilfe.ionos.at', 'Referral'],
    ['https://www.dailymail.co.uk/', 'dailymail.co.uk', 'Referral'],
    ['https://yandex.com.tr/', 'Yandex', 'Organic Search'],
    ['https://www.pinterest.de/', 'Pinterest', 'Social'],
    ['https://www.amazon.com/', 'Amazon', 'Referral'],
    ['android-app://com.google.android.gm.lite', 'Gmail', 'Email'],
    ['android-app://com.facebook.katana', 'Facebook', 'Social'],
    ['https://de.wikipedia.org/wiki/Ebbe', 'Wikipedia', 'Referral'],
    ['https://WWW.Blog.Example./post', 'blog.example', 'Referral'],
    ['https://t.company.example/', 't.company.example', 'Referral'],
    ['https://google.com.lookalike.example/', 'google.com.lookalike.example', 'Referral'],
    ['https://www.cnn.com/', 'CNN', 'Referral'],
    ['https://constructor/', 'constructor', 'Referral'],
    ['not a URL', null, 'Direct'],
    ['', null, 'Direct'],
  ])('reads the referrer "%s"', (referrer, source, channel) => {
    expect(attributeSource({ referrer })).toEqual({ source, channel });
  });

  it.each([
    [{ utmSource: 'google', utmMedium: 'cpc' }, 'google', 'Paid Search'],
    [{ utmSource: 'FB', utmMedium: 'Paid' }, 'FB', 'Paid Social'],
    [{ utmSource: 'spring', utmMedium: 'paid_social' }, 'spring', 'Paid Social'],
    [{ utmSource: 'partner', utmMedium: 'cpc' }, 'partner', 'Paid Other'],
    [{ utmSource: 'google', utmMedium: 'display', clickId: 'gclid' }, 'google', 'Display'],
    [{ utmSource: 'Weekly', utmMedium: 'E-Mail', referrer: 'https://www.google.com/' }, 'Weekly', 'Email'],
    [{ utmSource: 'june-newsletter' }, 'june-newsletter', 'Email'],
    [{ utmSource: 'chatgpt.com' }, 'chatgpt.com', 'AI Assistant'],
    [{ utmSource: 'launch', referrer: 'https://t.co/a' }, 'launch', 'Social'],
    [{ utmSource: 'partner', utmMedium: 'referral' }, 'partner', 'Referral'],
    [{ utmSource: 'shop', utmMedium: 'affiliate' }, 'shop', 'Affiliate'],
    [{ referrer: 'https://www.google.com/', clickId: 'gclid' }, 'Google', 'Paid Search'],
    [{ referrer: 'https://www.youtube.com/', clickId: 'gclid' }, 'YouTube', 'Paid Video'],
    [{ clickId: 'msclkid' }, null, 'Paid Search'],
    [{ clickId: 'fbclid' }, null, 'Social'],
    [{ referrer: 'https://blog.example/', clickId: 'fbclid' }, 'blog.example', 'Referral'],
    [{}, null, 'Direct'],
  ])('reads %j', (input, source, channel) => {
    expect(attributeSource(input)).toEqual({ source, channel });
  });
});
