import { type Bounds, type Estimate, type Measure, MEASURES, THRESHOLDS } from '@tidemark/dto';
import { numbers } from '@tidemark/ui';
import type { FindingFieldsFragment, ImpactQuery } from '../../../generated/graphql';
import { MEASURE_TERMS, unitOf } from '../performance/measures';

/** `goal` is a goal's name. Without one, a success is a session with a second pageview. */
export type Outcome = { goal?: string };

export type Finding = FindingFieldsFragment & Outcome;

const NO_BREAK_SPACE = '\u00a0';

const count = (value: number | null): string => numbers.full(value === null ? null : Math.round(value) + 0, 'count');
const percent = (value: number | null): string => numbers.full(value, 'percent');

export const successesOf = ({ goal }: Outcome): string =>
  goal === undefined ? 'engaged sessions' : `“${goal}” conversions`;

export const describeBounds = (bounds: Bounds | null, write = count): string =>
  bounds ? `${write(bounds.low)} to ${write(bounds.high)}` : '';

export const measureOf = ({ measure }: FindingFieldsFragment): Measure | undefined =>
  MEASURES.find((name) => MEASURE_TERMS[name].inApi === measure);

const succeeded = ({ goal }: Outcome): string => (goal === undefined ? 'saw a second page' : 'converted');

function describeLimit(measure: Measure): string {
  const name = measure === 'loadTime' ? 'a load time' : MEASURE_TERMS[measure].label;
  const limit = numbers.full(THRESHOLDS[measure].good, unitOf(measure));
  return `${name} over ${limit.replace(' ', NO_BREAK_SPACE)}`;
}

/** The page or the error goes between `problem` and `verb`. */
export function describeFinding(finding: Finding): Record<'problem' | 'verb' | 'loss' | 'evidence', string> {
  const [{ estimate }, measure] = [finding, measureOf(finding)];
  const { rate, expectedRate, affected, compared, gainBounds } = estimate;
  return {
    problem: measure ? `${measure === 'cls' ? 'Unsteady' : 'Slow'} landings on` : 'The error',
    verb: measure ? 'go with' : 'goes with',
    loss: `about ${count(estimate.gain)} fewer ${successesOf(finding)}`,
    evidence:
      `${percent(rate)} of ${count(compared)} ${compared < affected ? 'comparable ' : ''}sessions with ${measure ? describeLimit(measure) : 'this error'} ` +
      `${succeeded(finding)}, against ${percent(expectedRate)} without. 95% interval: ${describeBounds(gainBounds)} fewer.`,
  };
}

/** The whole site's estimate. `affected` names the sessions, as in "landings that were not good". */
export function describeEstimate(estimate: Estimate, affected: string, outcome: Outcome): string {
  if (estimate.affected === 0) return `There were no ${affected}.`;
  if (estimate.verdict === 'TOO_FEW_SESSIONS') return 'Too few sessions to compare like with like.';
  const rates =
    `Of the ${affected}, ${percent(estimate.rate)} ${succeeded(outcome)}, ` +
    `against ${percent(estimate.expectedRate)} of others on the same page and kind of device.`;
  const bounds = `95% interval: ${describeBounds(estimate.gainBounds)}`;
  return estimate.verdict === 'CLEAR'
    ? `${rates} That is about ${count(estimate.gain)} fewer ${successesOf(outcome)} (${bounds}).`
    : `${rates} That shows no clear loss (${bounds}).`;
}

/** Why a report has no finding. The rankings put what could be judged first. */
export function describeNoFinding({
  landingPages,
  errorGroups,
}: Pick<ImpactQuery['report']['impact'], 'landingPages' | 'errorGroups'>): string {
  const verdicts = [...landingPages, ...errorGroups].map(({ estimate }) => estimate.verdict);
  if (verdicts.length === 0)
    return 'The tracker reported no slow landing or error in this range. Access logs hold neither.';
  return verdicts.includes('UNCLEAR')
    ? 'No slow page or error goes with a clear loss in this range.'
    : 'Too few sessions to tell what slow pages and errors cost. A longer range may have enough.';
}
