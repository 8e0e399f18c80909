import { type Cohort, percentOf } from '@tidemark/dto';
import type { ConversionFigures } from '@tidemark/query';
import { rateBounds } from './statistics';

export class CohortCounts {
  private sessions = 0;
  private bounces = 0;
  private conversions = 0;

  add({ sessions, bounces, conversions }: ConversionFigures): void {
    this.sessions += sessions;
    this.bounces += bounces;
    this.conversions += conversions;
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
