import { Comparison, rateBounds } from './statistics';

/** Lehmer's generator: fast enough for millions of made-up sessions. */
function binomials(seed: number) {
  let state = seed;
  return (trials: number, chance: number) => {
    let successes = 0;
    for (let trial = 0; trial < trials; trial++) {
      state = (state * 48271) % 2147483647;
      if (state < chance * 2147483647) successes++;
    }
    return successes;
  };
}

type Stratum = [sessions: number, rate: number, controls: number, controlRate: number];

function simulate(strata: Stratum[], runs: number, among = 1) {
  const draw = binomials(7);
  return Array.from({ length: runs }, () => {
    const comparison = new Comparison();
    for (const [sessions, rate, controls, controlRate] of strata) {
      comparison.addStratum(sessions, draw(sessions, rate), controls, draw(controls, controlRate));
    }
    return comparison.estimate(among);
  });
}

function estimateOf(strata: [number, number, number, number][], among = 1) {
  const comparison = new Comparison();
  for (const stratum of strata) comparison.addStratum(...stratum);
  return comparison.estimate(among);
}

it("gives Wilson's interval: the rates from which the one seen is 1.96 standard errors away", () => {
  const { low, high } = rateBounds(81, 263)!;
  const distanceFrom = (rate: number) => (81 / 263 - rate) / Math.sqrt((rate * (1 - rate)) / 263);
  expect(distanceFrom(low / 100)).toBeCloseTo(1.96, 3);
  expect(distanceFrom(high / 100)).toBeCloseTo(-1.96, 3);
  expect([rateBounds(0, 20)!.low, rateBounds(20, 20)!.high, rateBounds(0, 0)]).toEqual([0, 100, null]);
});

it('compares each stratum with its own controls, and leaves out those with hardly any', () => {
  expect(
    estimateOf([
      [100, 40, 400, 200],
      [300, 30, 100, 20],
      [50, 0, 9, 9],
    ]),
  ).toMatchObject({
    ...{ affected: 450, compared: 400 },
    ...{ rate: 17.5, expectedRate: 27.5, gain: 40 },
  });
});

it.each([
  ['affected sessions', [29, 0, 1000, 500]],
  ['controls', [1000, 0, 29, 29]],
  ['successes', [100, 0, 1000, 40]],
  ['failures', [1000, 1000, 1000, 1000]],
] as [string, [number, number, number, number]][])('gives no figure with too few %s', (_, stratum) => {
  expect(estimateOf([stratum])).toMatchObject({ verdict: 'TOO_FEW_SESSIONS', gain: null, gainBounds: null });
});

it('asks for more evidence the more comparisons there are, and never calls a benefit a finding', () => {
  expect(estimateOf([[500, 210, 500, 250]], 1).verdict).toBe('CLEAR');
  expect(estimateOf([[500, 210, 500, 250]], 100).verdict).toBe('UNCLEAR');
  expect(estimateOf([[500, 400, 500, 250]], 1).verdict).toBe('UNCLEAR');
});

describe.each([
  [
    'two devices',
    [
      [150, 0.35, 600, 0.5],
      [400, 0.2, 200, 0.3],
    ],
  ],
  ['a rare goal', [[500, 0.015, 1500, 0.03]]],
  ['few controls', [[1000, 0.1, 80, 0.15]]],
  ['a common goal', [[100, 0.6, 1000, 0.9]]],
  ['an error spread over many pages', Array(100).fill([1, 0.1, 15, 0.2])],
] as [string, Stratum[]][])('with %s', (_, strata) => {
  it('has intervals that hold the true gain about 95 times in 100', () => {
    const truth = strata.reduce((sum, [sessions, rate, , controlRate]) => sum + sessions * (controlRate - rate), 0);
    const bounds = simulate(strata, 1000).flatMap(({ gainBounds }) => gainBounds ?? []);
    const coverage = bounds.filter(({ low, high }) => low <= truth && truth <= high).length / bounds.length;
    expect(coverage).toBeGreaterThan(0.93);
    expect(coverage).toBeLessThan(0.995);
  });

  it('seldom finds anything among 20 comparisons in which nothing is there', () => {
    const even = strata.map(([sessions, , controls, rate]): Stratum => [sessions, rate, controls, rate]);
    const alarms = simulate(even, 20 * 200, 20).filter(({ verdict }) => verdict === 'CLEAR');
    expect(alarms.length / 200).toBeLessThanOrEqual(0.05);
  });
});
