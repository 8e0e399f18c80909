export type Kind = 'search' | 'social' | 'video' | 'email' | 'ai' | 'ads' | 'other';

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
    Copilot: ['copilot.microsoft.com', 'copilot.com', 'copilot.cloud.microsoft', 'com.microsoft.copilot'],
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
  },
  search: {
    Bing: ['com.microsoft.bing'],
    DuckDuckGo: ['html.duckduckgo.com', 'lite.duckduckgo.com', 'com.duckduckgo.mobile.android'],
    Kagi: ['kagi.com'],
    Mojeek: ['mojeek.com'],
    Startpage: ['startpage.com'],
    Yandex: ['ya.ru'],
  },
  social: {
    Discord: ['discord.com', 'discordapp.com', 'com.discord'],
    Facebook: ['messenger.com', 'com.facebook.katana', 'com.facebook.orca'],
    Instagram: ['com.instagram.android'],
    LinkedIn: ['lnkd.in'],
    Linktree: ['linktr.ee'],
    Lobsters: ['lobste.rs'],
    Pinterest: ['pin.it', 'com.pinterest'],
    Slack: ['slack.com', 'com.slack'],
    Snapchat: ['snapchat.com'],
    Telegram: ['t.me', 'telegram.org', 'org.telegram.messenger'],
    Threads: ['threads.com', 'threads.net'],
    TikTok: ['tiktok.com', 'com.zhiliaoapp.musically'],
    WhatsApp: ['whatsapp.com', 'wa.me', 'com.whatsapp'],
  },
  video: {
    Dailymotion: ['dailymotion.com'],
    Twitch: ['twitch.tv'],
    Vimeo: ['vimeo.com'],
    YouTube: ['youtube.com', 'youtu.be', 'com.google.android.youtube'],
  },
  email: {
    Fastmail: ['app.fastmail.com'],
    'Outlook.com': ['outlook.office.com', 'outlook.office365.com', 'com.microsoft.office.outlook'],
    'Proton Mail': ['mail.proton.me', 'ch.protonmail.android'],
  },
  ads: {
    Google: [
      'doubleclick.net',
      'googlesyndication.com',
      'googleadservices.com',
      'syndicatedsearch.goog',
      'adsensecustomsearchads.com',
    ],
  },
  other: {
    CNN: ['cnn.com'],
    GitHub: ['github.com'],
    'Google News': ['news.google.com'],
    SourceForge: ['sourceforge.net'],
    'Stack Overflow': ['stackoverflow.com'],
    Wikipedia: ['wikipedia.org'],
  },
};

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
