import { DistributionTally } from '../tallies/distribution-tally';
import { TOTAL } from '../tallies/groupings';
import type { Figures, MetricName } from '../tallies/metrics';
import type { Tally } from '../tallies/tally';
import type { Panels } from './panel';
import type { Answer, Question, Row } from './question';
import { type Breakdown, keptKeys, latestErrors, pageOfKeys } from './ranking';

/** Reads a question's rows off its filled panels. */
export async function answerFrom(
  panels: Panels,
  question: Question,
  texts: Pick<Breakdown, 'tx' | 'dictionary' | 'siteId'>,
): Promise<Answer> {
  const { metrics, shape, withHistograms } = question;
  const byMetric = new Map(metrics.map((metric) => [metric, panels.of(question, metric)]));
  const [leading] = byMetric.values();

  const tallyOf = (metric: MetricName, key: number): Tally => {
    const { table } = byMetric.get(metric) ?? panels.of(question, metric);
    return table.rows.get(key) ?? table.metric.create();
  };
  const rowOf = (key: number, start = 0, value: string | null = null): Row => {
    const entries = metrics.map((metric) => {
      const tally = tallyOf(metric, key);
      const wantsHistogram = withHistograms && tally instanceof DistributionTally;
      return [metric, wantsHistogram ? { ...tally.figures(), histogram: tally.histogram() } : tally.figures()];
    });
    return { value, start, figures: Object.fromEntries(entries) as Figures };
  };

  if (shape.kind !== 'breakdown') {
    const rows = leading?.timeline?.starts.map((start, bucket) => rowOf(bucket, start)) ?? [rowOf(TOTAL)];
    return { rows, rowCount: rows.length };
  }

  const figuresOf = <Name extends MetricName>(metric: Name, key: number): Figures[Name] =>
    tallyOf(metric, key).figures() as Figures[Name];
  const breakdown: Breakdown = { ...texts, by: shape.by, figuresOf };
  const kept = await keptKeys(breakdown, [...(leading?.table.rows.keys() ?? [])], shape.ranking);
  const keys = await pageOfKeys(breakdown, kept, shape.ranking);
  const values = await texts.dictionary.textsOf(texts.tx, keys);
  const latest = shape.by === 'errorGroup' ? await latestErrors(breakdown, keys) : [];
  const rows = keys.map((key, index) => ({ ...rowOf(key, 0, values.get(key)), latest: latest[index] }));
  return { rows, rowCount: kept.length };
}
