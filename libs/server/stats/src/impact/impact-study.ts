import { type Cohort, type Estimate, type Measure, MEASURES, type SpeedCohorts } from '@tidemark/dto';
import type { StepTest } from '../goals/step-tests';
import type { Session } from '../sessions/session';
import { isCounted, type Study, type StudyContext } from '../studies/study';
import { CohortTally } from './cohort-tally';
import { rankFindings, type Rankings } from './findings';
import { Landing, UNRATED } from './landing';
import { Strata } from './strata';

export interface Impact extends Rankings {
  speed: Record<Measure, SpeedCohorts>;
  withError: Cohort;
  withoutError: Cohort;
  errorEstimate: Estimate;
}

/** Each measure and errors get one estimate for the whole site. */
const SITE_WIDE_ESTIMATES = MEASURES.length + 1;

export class ImpactStudy implements Study<Impact> {
  private readonly landing = new Landing();
  private readonly strata = new Strata();
  private readonly speeds = MEASURES.map((measure) => ({
    measure,
    byRating: [new CohortTally(), new CohortTally(), new CohortTally()] as const,
  }));
  private readonly withError = new CohortTally();
  private readonly withoutError = new CohortTally();

  constructor(
    private readonly context: StudyContext,
    private readonly goal: StepTest | undefined,
  ) {}

  take(session: Session): void {
    if (!isCounted(session, this.context.sieve)) return;
    const { landing, goal, speeds } = this;
    landing.read(session);
    const hasBounced = session.pageviews === 1;
    const hasConverted = goal?.isAmong(session.hits) ?? false;

    for (let measure = 0; measure < speeds.length; measure++) {
      const rating = landing.ratings[measure] ?? UNRATED;
      if (rating !== UNRATED) speeds[measure]?.byRating[rating]?.add(hasBounced, hasConverted);
    }
    (landing.errors.size > 0 ? this.withError : this.withoutError).add(hasBounced, hasConverted);
    this.strata.add(landing, goal ? hasConverted : !hasBounced);
  }

  async result(): Promise<Impact> {
    const figuresOf = (tally: CohortTally): Cohort => tally.figures(this.goal !== undefined);
    const speed = {} as Impact['speed'];
    const byPages = this.speeds.map(({ measure, byRating: [good, needsImprovement, poor] }, index) => {
      const { overall, byPage } = this.strata.compareSpeed(index);
      speed[measure] = {
        good: figuresOf(good),
        needsImprovement: figuresOf(needsImprovement),
        poor: figuresOf(poor),
        estimate: overall.estimate(SITE_WIDE_ESTIMATES),
      };
      return byPage;
    });
    return {
      speed,
      withError: figuresOf(this.withError),
      withoutError: figuresOf(this.withoutError),
      errorEstimate: this.strata.compareAnyError().estimate(SITE_WIDE_ESTIMATES),
      ...(await rankFindings(this.context, byPages, this.strata.compareErrorGroups())),
    };
  }
}
