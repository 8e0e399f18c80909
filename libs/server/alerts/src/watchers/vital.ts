import { THRESHOLDS } from '@tidemark/dto';
import { counted, grouped, lastHours, MEASURE_NAMES, measured } from '../words';
import { judgeLevel } from './level';
import { hoursBefore, totalsOf, type Watcher } from './watcher';

/** The 75th percentile is poor once over a quarter of the samples are. */
const RECOVERED_SHARE = 0.2;

export const watchVital: Watcher = async (watch) => {
  const { reports, site, alert, now, link } = watch;
  const { measure = 'lcp', hours = 1, minimum = 1 } = alert.rule;
  const name = MEASURE_NAMES[measure];
  const [figures] = await totalsOf(reports, measure, [hoursBefore(site, now, hours)]);
  const samples = `${counted(figures?.count ?? 0, 'sample')} in ${lastHours(hours)}`;
  if (!figures || figures.count < minimum) {
    return { reading: `${samples}; it takes ${grouped(minimum)} to judge.`, news: [] };
  }
  const [p75, poor] = [measured(measure, figures.p75 ?? 0), measured(measure, THRESHOLDS[measure].poor)];
  return judgeLevel(watch, {
    reading: `${name} is ${p75} at the 75th percentile of ${samples}. Above ${poor} is poor.`,
    isBad: figures.rating === 'POOR',
    isHealthy: figures.poor <= figures.count * RECOVERED_SHARE,
    titles: {
      started: `${name} has turned poor on ${site.domain}`,
      recovered: `${name} has recovered on ${site.domain}`,
    },
    url: link('performance'),
  });
};
