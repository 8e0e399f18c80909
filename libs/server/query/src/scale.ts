import { type Measure, THRESHOLDS } from '@tidemark/dto';

// Measures are summed as whole numbers, which give the same sum in any order.

/** Times are kept to the microsecond. */
export const TIME_SCALE = 1e3;
const CLS_SCALE = 1e9;

export const scaleOf = (measure: Measure): number => (measure === 'cls' ? CLS_SCALE : TIME_SCALE);

const fellOnto = (edge: number, value: number, scale: number): boolean =>
  value > edge && Math.round(value * scale) === Math.round(edge * scale);

/** Rounds, but never down onto zero or a threshold, which would change the value's rating. */
export function toScaled(measure: Measure, value: number): number {
  const scale = scaleOf(measure);
  const scaled = Math.round(value * scale);
  const { good, poor } = THRESHOLDS[measure];
  return fellOnto(0, value, scale) || fellOnto(good, value, scale) || fellOnto(poor, value, scale)
    ? scaled + 1
    : scaled;
}
