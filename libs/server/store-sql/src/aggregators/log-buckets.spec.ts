import { MEASURES, THRESHOLDS } from '@tidemark/dto';
import fc from 'fast-check';
import { bucketsOf } from './log-buckets';

describe.each(MEASURES)('the buckets of %s', (measure) => {
  const buckets = bucketsOf(measure);
  const around = (value: number) => [value - 1, value, value + 1];
  const edges = Array.from({ length: buckets.last - buckets.first - 1 }, (_, index) =>
    around(Math.round(buckets.upperEdgeOf(buckets.first + index) * buckets.scale)),
  );
  const values = [...edges.flat(), ...around(2 ** 31), ...fc.sample(fc.nat(), { seed: 1, numRuns: 5000 })];

  it('are looked up as their definition has them', () => {
    expect(values.filter((value) => buckets.bucketOf(value) !== buckets.workOut(value))).toEqual([]);
  });

  it('have a middle within 1% of each of their values', () => {
    const isFar = (value: number) =>
      Math.abs(buckets.middleOf(buckets.bucketOf(value)) * buckets.scale - value) > 0.01 * value;
    expect(values.filter(isFar)).toEqual([]);
  });

  it('end on the thresholds', () => {
    const [good, poor] = [THRESHOLDS[measure].good, THRESHOLDS[measure].poor].map((value) =>
      Math.round(value * buckets.scale),
    );
    const { lastGood, lastNotPoor } = buckets;
    expect([good, good + 1, poor, poor + 1].map((value) => buckets.bucketOf(value))).toEqual([
      lastGood,
      lastGood + 1,
      lastNotPoor,
      lastNotPoor + 1,
    ]);
  });
});
