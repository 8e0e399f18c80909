import { type Finding, type Impact, type Measure, MEASURES, type Rating, type Step } from '@tidemark/dto';
import {
  type ConversionFigures,
  type Group,
  type LandingKey,
  type QueryableStore,
  type RequestLimits,
  type Results,
  type StoreQuery,
  type StoreScope,
} from '@tidemark/query';
import { CohortCounts } from './cohort';
import { rankFindings } from './findings';
import type { Comparison } from './statistics';
import { type Outcome, Strata, type Stratum } from './strata';

/** Each measure and errors get one estimate for the whole site. */
const SITE_WIDE_ESTIMATES = MEASURES.length + 1;

const KEYS: LandingKey[] = [
  { landing: 'hasError' },
  { landing: 'errorGroup' },
  ...MEASURES.map((measure) => ({ landing: 'rating', measure }) as const),
];

/** Sorts groups of sessions into cohorts and strata. */
class Landings {
  readonly strata = new Strata();

  constructor(private readonly hasGoal: boolean) {}

  addRatings(measure: Measure, groups: Iterable<Group>): Record<Rating, CohortCounts> {
    const cohorts = { GOOD: new CohortCounts(), NEEDS_IMPROVEMENT: new CohortCounts(), POOR: new CohortCounts() };
    for (const group of groups) {
      const rating = group.values[2] as Rating | null;
      if (rating === null) continue;
      cohorts[rating].add(group.figures.conversions);
      this.stratumOf(group).add(measure, rating !== 'GOOD', this.outcomeOf(group.figures.conversions));
    }
    return cohorts;
  }

  addErrors(groups: Iterable<Group>): { withError: CohortCounts; withoutError: CohortCounts } {
    const [withError, withoutError] = [new CohortCounts(), new CohortCounts()];
    for (const group of groups) {
      const hasError = group.values[2] === true;
      (hasError ? withError : withoutError).add(group.figures.conversions);
      this.stratumOf(group).add('error', hasError, this.outcomeOf(group.figures.conversions));
    }
    return { withError, withoutError };
  }

  addErrorGroups(groups: Iterable<Group>): void {
    for (const group of groups) {
      (this.stratumOf(group).errorGroups ??= new Map()).set(
        String(group.values[2]),
        this.outcomeOf(group.figures.conversions),
      );
    }
  }

  private stratumOf({ values }: Group): Stratum {
    return this.strata.of(String(values[0] ?? ''), String(values[1] ?? ''));
  }

  private outcomeOf({ sessions, conversions, bounces }: ConversionFigures): Outcome {
    return { sessions, successes: this.hasGoal ? conversions : sessions - bounces };
  }
}

async function addMessages(
  store: QueryableStore,
  scope: StoreScope,
  findings: Finding[],
  limits: RequestLimits,
): Promise<void> {
  if (findings.length === 0) return;
  const among = [...new Set(findings.map(({ errorGroup }) => errorGroup ?? ''))];
  const ranking = { by: ['errors', 'occurrences'], among, limit: among.length, offset: 0 } as const;
  // A filter on events may leave out the very error that a session met on landing. Without any, rollups answer this.
  const query: StoreQuery = { kind: 'breakdown', metrics: ['errors'], by: 'errorGroup', ranking };
  const [{ rows }] = (await store.query({ ...scope, filters: [], goals: [] }, [query], limits)) as [
    Results['breakdown'],
  ];
  for (const finding of findings)
    finding.message = rows.find(({ value }) => value === finding.errorGroup)?.latest?.message ?? '';
}

/** The groups of sessions for each of KEYS. */
type Groups = Results['groups'][];

function queryGroups(
  store: QueryableStore,
  scope: StoreScope,
  goal: Step | undefined,
  limits: RequestLimits,
): Promise<Groups> {
  const queries = KEYS.map((key): StoreQuery => ({
    kind: 'groups',
    by: ['ENTRY_PAGE', 'DEVICE', key],
    metrics: ['conversions'],
    goal,
  }));
  return store.query(scope, queries, limits) as Promise<Groups>;
}

/** The findings on error groups still lack their messages. */
async function impactOf(
  [errors = [], errorGroups = [], ...ratings]: Groups,
  hasGoal: boolean,
  limits: RequestLimits,
): Promise<Impact> {
  const landings = new Landings(hasGoal);
  // These groups have every stratum, so all exist before the first comparison puts them in order.
  const { withError, withoutError } = landings.addErrors(errors);
  landings.addErrorGroups(errorGroups);
  const speed = {} as Impact['speed'];
  const pages = {} as Record<Measure, Map<string, Comparison>>;
  for (const [index, measure] of MEASURES.entries()) {
    await limits.pause();
    const cohorts = landings.addRatings(measure, ratings[index] ?? []);
    const { overall, byPage } = landings.strata.compare(measure);
    pages[measure] = byPage;
    speed[measure] = {
      good: cohorts.GOOD.figures(hasGoal),
      needsImprovement: cohorts.NEEDS_IMPROVEMENT.figures(hasGoal),
      poor: cohorts.POOR.figures(hasGoal),
      estimate: overall.estimate(SITE_WIDE_ESTIMATES),
    };
  }
  return {
    speed,
    withError: withError.figures(hasGoal),
    withoutError: withoutError.figures(hasGoal),
    errorEstimate: landings.strata.compare('error').overall.estimate(SITE_WIDE_ESTIMATES),
    ...rankFindings(pages, landings.strata.compareErrorGroups()),
  };
}

/** How sessions went on, by what they met on their landing page. Without a goal, a second pageview is a success. */
export async function analyseImpacts(
  store: QueryableStore,
  scope: StoreScope,
  goals: (Step | undefined)[],
  limits: RequestLimits,
): Promise<Impact[]> {
  const byGoal = new Map<string | undefined, Impact>();
  let groups: Groups | undefined;
  // Any goal's groups also tell which sessions bounced, so the impact without one comes last and needs no scan.
  for (const goal of goals.toSorted((a, b) => Number(!a) - Number(!b))) {
    if (byGoal.has(JSON.stringify(goal))) continue;
    if (goal || !groups) groups = await queryGroups(store, scope, goal, limits);
    byGoal.set(JSON.stringify(goal), await impactOf(groups, goal !== undefined, limits));
  }
  await addMessages(
    store,
    scope,
    [...byGoal.values()].flatMap(({ errorGroups }) => errorGroups),
    limits,
  );
  return goals.flatMap((goal) => byGoal.get(JSON.stringify(goal)) ?? []);
}
