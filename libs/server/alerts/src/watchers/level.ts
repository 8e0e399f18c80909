import type { Content, Verdict, Watch } from './watcher';

/** A figure against two marks. Between them nothing changes, so a figure that hovers on one sends no stream of mail. */
export interface Level {
  reading: string;
  isBad: boolean;
  isHealthy: boolean;
  titles: { started: string; recovered: string };
  url: string | undefined;
}

export function judgeLevel({ open, alert, now }: Watch, { reading, isBad, isHealthy, titles, url }: Level): Verdict {
  const content = (change: keyof Level['titles']): Content => {
    return { type: `alert.${change}`, title: titles[change], sections: [{ items: [{ text: reading }] }], url };
  };
  if (open.length === 0 && isBad) {
    const starts = [{ subject: `${now} ${alert.revision}`, description: reading, endedAt: null }];
    return { reading, news: [{ content: content('started'), starts }] };
  }
  return { reading, news: open.length > 0 && isHealthy ? [{ content: content('recovered'), ends: open }] : [] };
}
