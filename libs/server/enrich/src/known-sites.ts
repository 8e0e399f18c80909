export type Kind = 'search' | 'social' | 'video' | 'email' | 'ai' | 'ads' | 'other';

export interface Site {
  name: string;
  kind: Kind;
}

/**
 * Hosts and Android package names that the referrer list lacks or files elsewhere. An entry also covers its
 * subdomains, unless it is a search engine's bare domain.
 */
export const KNOWN_SITES: Readonly<Record<Kind, Record<string, readonly string[]>>> = {
  ai: {
    ChatGPT: ['chatgpt.com', 'chat.openai.com', 'com.openai.chatgpt'],
    Claude: ['claude.ai', 'com.anthropic.claude'],
    Gemini: ['gemini.google.com', 'bard.google.com', 'com.google.android.apps.bard'],
    NotebookLM: ['notebooklm.google.com'],
    Copilot: [
      'copilot.microsoft.com',
      'copilot.com',
      'copilot.cloud.microsoft',
      'm365.cloud.microsoft',
      'com.microsoft.copilot',
    ],
    Perplexity: ['perplexity.ai', 'ai.perplexity.app.android'],
    DeepSeek: ['chat.deepseek.com', 'com.deepseek.chat'],
    Grok: ['grok.com', 'ai.x.grok'],
    'Meta AI': ['meta.ai'],
    Mistral: ['chat.mistral.ai'],
    'Character.AI': ['character.ai'],
    Poe: ['poe.com'],
    Phind: ['phind.com'],
    'You.com': ['you.com'],
    'Duck.ai': ['duck.ai'],
    Qwen: ['chat.qwen.ai'],
    Kimi: ['kimi.com', 'kimi.moonshot.cn'],
    Doubao: ['doubao.com'],
    Yuanbao: ['yuanbao.tencent.com'],
    'Z.ai': ['chat.z.ai'],
    'Google AI Studio': ['aistudio.google.com'],
  },
  search: {
    Bing: ['com.microsoft.bing'],
    DuckDuckGo: ['html.duckduckgo.com', 'lite.duckduckgo.com', 'r.duckduckgo.com', 'com.duckduckgo.mobile.android'],
    Kagi: ['kagi.com'],
    Mojeek: ['mojeek.com'],
    Presearch: ['presearch.com'],
    Sogou: ['sogou.com'],
    Startpage: ['startpage.com'],
    Swisscows: ['swisscows.com'],
    Yandex: ['ya.ru'],
  },
  social: {
    Bluesky: ['xyz.blueskyweb.app'],
    Discord: ['discord.com', 'discordapp.com', 'com.discord'],
    Facebook: ['messenger.com', 'com.facebook'],
    Instagram: ['com.instagram.android'],
    LINE: ['line.me', 'jp.naver.line.android'],
    LinkedIn: ['lnkd.in'],
    Linktree: ['linktr.ee'],
    'Lnk.Bio': ['lnk.bio'],
    Beacons: ['beacons.ai'],
    Lobsters: ['lobste.rs'],
    'Microsoft Teams': ['teams.microsoft.com', 'teams.cloud.microsoft', 'teams.cdn.office.net', 'com.microsoft.teams'],
    Pinterest: ['pin.it', 'com.pinterest'],
    Signal: ['org.thoughtcrime.securesms'],
    Slack: ['slack.com', 'com.slack'],
    Snapchat: ['snapchat.com', 'com.snapchat.android'],
    Telegram: ['t.me', 'telegram.org', 'org.telegram.messenger'],
    Threads: ['threads.com', 'threads.net', 'com.instagram.barcelona'],
    TikTok: ['tiktok.com', 'com.zhiliaoapp.musically'],
    WhatsApp: ['whatsapp.com', 'wa.me', 'com.whatsapp'],
    Workplace: ['workplace.com'],
    Zhihu: ['zhihu.com'],
  },
  video: {
    Bilibili: ['bilibili.com'],
    Dailymotion: ['dailymotion.com'],
    Twitch: ['twitch.tv'],
    Vimeo: ['vimeo.com'],
    YouTube: ['youtube.com', 'youtu.be', 'com.google.android.youtube'],
  },
  email: {
    Fastmail: ['app.fastmail.com'],
    HEY: ['app.hey.com'],
    'Outlook.com': [
      'outlook.cloud.microsoft',
      'outlook.office.com',
      'outlook.office365.com',
      'com.microsoft.office.outlook',
    ],
    'Proton Mail': ['mail.proton.me', 'ch.protonmail.android'],
    'Samsung Email': ['com.samsung.android.email'],
    Tuta: ['app.tuta.com'],
    'Yahoo! Mail': ['com.yahoo.mobile.client.android.mail'],
  },
  ads: {
    Criteo: ['criteo.com'],
    Google: [
      'doubleclick.net',
      'googlesyndication.com',
      'googleadservices.com',
      'syndicatedsearch.goog',
      'adsensecustomsearchads.com',
    ],
  },
  other: {
    Amazon: ['amazon.com'],
    CNN: ['cnn.com'],
    GitHub: ['github.com'],
    'Google News': ['news.google.com', 'com.google.android.apps.magazines'],
    Medium: ['medium.com'],
    'Product Hunt': ['producthunt.com'],
    SourceForge: ['sourceforge.net'],
    'Stack Overflow': ['stackoverflow.com'],
    Wikipedia: ['wikipedia.org'],
  },
};

/** Sites that also live at their name under any country's domain, as in yandex.com.tr. */
export const NATIONAL_BRANDS: ReadonlySet<string> = new Set(['amazon', 'google', 'pinterest', 'yandex']);

/** Short forms that people write in `utm_source`, and the name that each stands for. */
export const NICKNAMES: Readonly<Record<string, string>> = {
  adwords: 'Google',
  fb: 'Facebook',
  hn: 'Hacker News',
  ig: 'Instagram',
  meta: 'Facebook',
  openai: 'ChatGPT',
  x: 'Twitter',
  yt: 'YouTube',
};
