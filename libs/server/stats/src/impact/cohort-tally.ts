import { type Cohort, percentOf } from '@tidemark/dto';
import { rateBounds } from './statistics';

export class CohortTally {
  private sessions = 0;
  private bounces = 0;
  private conversions = 0;

  add(hasBounced: boolean, hasConverted: boolean): void {
    this.sessions++;
    if (hasBounced) this.bounces++;
    if (hasConverted) this.conversions++;
  }

  figures(hasGoal: boolean): Cohort {
    const { sessions, bounces, conversions } = this;
    return {
      sessions,
      bounceRate: percentOf(bounces, sessions),
      bounceBounds: rateBounds(bounces, sessions),
      conversions: hasGoal ? conversions : null,
      conversionRate: hasGoal ? percentOf(conversions, sessions) : null,
      conversionBounds: hasGoal ? rateBounds(conversions, sessions) : null,
    };
  }
}
