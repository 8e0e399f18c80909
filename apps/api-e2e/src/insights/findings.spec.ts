import type { ApiClient, Install } from '@tidemark/testing';
import fc from 'fast-check';
import { error, event, installWith, report, speed, visit } from './visits';

const PAGES = ['/', '/pricing', '/blog'];
const SESSIONS = 7500;

/** Mobile sessions are slower, meet more errors and buy less, whatever `penalty` takes from a session's chance. */
function traffic(seed: number, penalty: (met: { page: string; isSlow: boolean; isBroken: boolean }) => number) {
  const rolls = fc.sample(fc.noBias(fc.nat(999)), { seed, numRuns: 4 * SESSIONS });
  const chance = (probability: number) => rolls.pop()! < 1000 * probability;
  return Array.from({ length: SESSIONS }, (_, index) => {
    const isMobile = chance(0.5);
    const page = PAGES[index % PAGES.length]!;
    const isSlow = chance(isMobile ? 0.7 : 0.2);
    const isBroken = chance(isMobile ? 0.3 : 0.05);
    const buys = chance((isMobile ? 0.3 : 0.6) - penalty({ page, isSlow, isBroken }));
    return visit(
      [
        page,
        speed({ lcp: isSlow ? 5000 : 1000 }),
        ...(isBroken ? [error('Boom')] : []),
        ...(buys ? [event('Buy')] : []),
      ],
      { device: isMobile ? 'mobile' : 'desktop' },
    );
  }).flat();
}

let install: Install;
let admin: ApiClient;

beforeAll(async () => {
  ({ install, admin } = await installWith('sqlite:tidemark.db', {
    'planted.example': traffic(
      1,
      ({ page, isSlow, isBroken }) => (page === '/pricing' && isSlow ? 0.15 : 0) + (isBroken ? 0.1 : 0),
    ),
    'confounded.example': traffic(2, () => 0),
  }));
}, 180_000);
afterAll(() => install.dispose());

const ESTIMATE = '{ verdict affected compared rate expectedRate gain gainBounds { low high } }';
const COHORT = '{ conversionRate conversionBounds { low high } }';
const IMPACT = `impact(goal: { event: "Buy" }) {
  findings { page measure message estimate ${ESTIMATE} }
  landingPages(measure: LCP) { page estimate { verdict } }
  speed(measure: LCP) { good ${COHORT} poor ${COHORT} estimate ${ESTIMATE} }
  withError ${COHORT} withoutError ${COHORT} errorEstimate ${ESTIMATE}
}`;

it('finds the planted effects and nothing else, each at about its size', async () => {
  const { impact } = await report(admin, IMPACT, '', 'planted.example');
  expect(impact.findings).toHaveLength(2);
  const slow = impact.findings.find((finding: any) => finding.page);
  const broken = impact.findings.find((finding: any) => finding.message);
  expect([slow.page, slow.measure, broken.message]).toEqual(['/pricing', 'LCP', 'Boom']);

  for (const [{ estimate }, penalty] of [
    [slow, 0.15],
    [broken, 0.1],
  ]) {
    const planted = penalty * estimate.affected;
    expect(estimate.compared).toBe(estimate.affected);
    expect(Math.abs(estimate.gain / planted - 1)).toBeLessThan(0.25);
    expect(estimate.gainBounds.low).toBeLessThan(planted);
    expect(estimate.gainBounds.high).toBeGreaterThan(planted);
    expect(((estimate.expectedRate - estimate.rate) / 100) * estimate.compared).toBeCloseTo(estimate.gain);
  }
  expect(impact.landingPages.map((row: any) => row.estimate.verdict)).toEqual(['CLEAR', 'UNCLEAR', 'UNCLEAR']);
}, 30_000);

it('reports no finding where only the device makes the difference', async () => {
  const { impact } = await report(admin, IMPACT, '', 'confounded.example');
  // Taken at face value, the cohorts are far apart.
  expect(impact.speed.poor.conversionBounds.high).toBeLessThan(impact.speed.good.conversionBounds.low - 5);
  expect(impact.withError.conversionBounds.high).toBeLessThan(impact.withoutError.conversionBounds.low - 5);
  expect(impact.findings).toEqual([]);
  expect([impact.speed.estimate.verdict, impact.errorEstimate.verdict]).toEqual(['UNCLEAR', 'UNCLEAR']);
}, 30_000);
