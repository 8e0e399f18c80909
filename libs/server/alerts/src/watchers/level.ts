import type { Content, Verdict, Watch } from './watcher';

/** A figure against two marks. Between them nothing changes, so a figure that hovers on one sends no stream of mail. */
export interface Level {
  reading: string;
  isBad: boolean;
  isWell: boolean;
  titles: { started: string; recovered: string };
  url: string | undefined;
}

export function judgeLevel({ open, alert, now }: Watch, { reading, isBad, isWell, titles, url }: Level): Verdict {
  const content = (change: keyof Level['titles']): Content => {
    return { type: `alert.${change}`, title: titles[change], sections: [{ items: [{ text: reading }] }], url };
  };
  if (open.length === 0 && isBad) {
    const starts = [{ subject: `${now} ${alert.revision}`, description: reading, endedAt: null }];
    return { reading, news: [{ content: content('started'), starts }] };
  }
  return { reading, news: open.length > 0 && isWell ? [{ content: content('recovered'), ends: open }] : [] };
}
