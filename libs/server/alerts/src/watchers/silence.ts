import { counted, lastHours } from '../words';
import { daySpanOf } from '@tidemark/events';
import { judgeLevel } from './level';
import { hoursBefore, totalsOf, type Watcher } from './watcher';

export const watchForSilence: Watcher = async (watch) => {
  const { database, reports, site, alert, now, link } = watch;
  if (!(await database.read((tx) => daySpanOf(tx, site.id)))) {
    return { reading: "Waiting for the site's first event.", news: [] };
  }
  const { hours = 1 } = alert.rule;
  const pageviews = (await totalsOf(reports, 'traffic', [hoursBefore(site, now, hours)]))[0]?.pageviews ?? 0;
  return judgeLevel(watch, {
    reading: `${pageviews > 0 ? counted(pageviews, 'pageview') : 'No pageview'} in ${lastHours(hours)}.`,
    isBad: pageviews === 0,
    isHealthy: pageviews > 0,
    titles: { started: `${site.domain} has gone silent`, recovered: `${site.domain} has visitors again` },
    url: link('overview'),
  });
};
