import { type Bounds, type Estimate, percentOf } from '@tidemark/dto';

// docs/insights.md explains the method.

const Z_95 = 1.959964;
/** The chance that a report without any real association still calls one clear. */
const FALSE_ALARM = 0.025;
/** A stratum with fewer unaffected sessions has no rate worth comparing with. */
const MIN_CONTROLS = 10;
const MIN_SESSIONS = 30;
/** The usual condition for treating a count as normally distributed. */
const MIN_EXPECTED = 5;
/** Imagined sessions at the stratum's own rate, so that a small cohort without a success still has a variance. */
const PRIOR_SESSIONS = 4;

/** Wilson's score interval, in percent. */
export function rateBounds(successes: number, sessions: number): Bounds | null {
  if (sessions === 0) return null;
  const middle = successes + Z_95 ** 2 / 2;
  const margin = Z_95 * Math.sqrt((successes * (sessions - successes)) / sessions + Z_95 ** 2 / 4);
  const percent = (count: number): number => (100 * count) / (sessions + Z_95 ** 2);
  return {
    low: successes === 0 ? 0 : percent(middle - margin),
    high: successes === sessions ? 100 : percent(middle + margin),
  };
}

/** Mills' bound on the normal distribution's upper tail. It errs high, and little where it matters. */
const tailAbove = (z: number): number => (z > 0 ? Math.exp(-(z ** 2) / 2) / (z * Math.sqrt(2 * Math.PI)) : 1);

/** Sessions that met a problem against controls that did not, stratum by stratum. */
export class Comparison {
  affected = 0;
  private compared = 0;
  private controls = 0;
  private successes = 0;
  /** The successes that the compared sessions would have had at their controls' rates. */
  private expected = 0;
  private pooledVariance = 0;
  private separateVariance = 0;
  /** The successes that each side would have if the problem made no difference. */
  private evenSuccesses = 0;
  private evenControlSuccesses = 0;

  addStratum(sessions: number, successes: number, controls: number, controlSuccesses: number): void {
    this.affected += sessions;
    if (sessions === 0 || controls < MIN_CONTROLS) return;
    const all = sessions + controls;
    const pooled = (successes + controlSuccesses) / all;
    const varianceOfRate = (count: number, of: number): number => {
      const rate = (count + PRIOR_SESSIONS * pooled) / (of + PRIOR_SESSIONS);
      return (rate * (1 - rate)) / of;
    };
    this.compared += sessions;
    this.controls += controls;
    this.successes += successes;
    this.expected += (sessions * controlSuccesses) / controls;
    this.evenSuccesses += sessions * pooled;
    this.evenControlSuccesses += controls * pooled;
    this.pooledVariance += sessions ** 2 * ((pooled * (1 - pooled) * all) / (all - 1)) * (1 / sessions + 1 / controls);
    this.separateVariance +=
      sessions ** 2 * (varianceOfRate(successes, sessions) + varianceOfRate(controlSuccesses, controls));
  }

  get hasEnoughSessions(): boolean {
    const isEnough = (sessions: number, successes: number): boolean =>
      sessions >= MIN_SESSIONS && Math.min(successes, sessions - successes) >= MIN_EXPECTED;
    return isEnough(this.compared, this.evenSuccesses) && isEnough(this.controls, this.evenControlSuccesses);
  }

  /** `among` is how many comparisons are judged together: the more there are, the more evidence each needs. */
  estimate(among: number): Estimate {
    const { affected, compared, successes, expected } = this;
    if (!this.hasEnoughSessions) {
      const unknown = { rate: null, expectedRate: null, gain: null, gainBounds: null };
      return { verdict: 'TOO_FEW_SESSIONS', affected, compared, ...unknown };
    }
    const gain = expected - successes;
    // Each variance is too small in one tail of a rare outcome, and never both in the same one.
    const error = Math.sqrt(Math.max(this.pooledVariance, this.separateVariance));
    return {
      verdict: tailAbove(gain / error) * among < FALSE_ALARM ? 'CLEAR' : 'UNCLEAR',
      affected,
      compared,
      rate: percentOf(successes, compared),
      expectedRate: percentOf(expected, compared),
      gain,
      gainBounds: { low: gain - Z_95 * error, high: gain + Z_95 * error },
    };
  }
}
